package dev.appfeed.internal.site;

import java.util.List;
import java.util.Locale;

/**
 * What a chart's authors say of a version, in the annotation {@code artifacthub.io/changes}.
 *
 * @param kind such as {@code added}; empty if they give none
 */
public record ChangeNote(String kind, String description, List<Link> links) {
    /** Such as a pull request. */
    public record Link(String name, String url) {}

    MessageKey verb() {
        return switch (kind.toLowerCase(Locale.ROOT)) {
            case "added" -> MessageKey.ADDED;
            case "removed" -> MessageKey.REMOVED;
            case "fixed" -> MessageKey.BUG_FIX;
            case "security" -> MessageKey.SECURITY;
            case "deprecated" -> MessageKey.DEPRECATED;
            default -> MessageKey.CHANGED;
        };
    }

    List<Link> webLinks() {
        return links.stream().filter(link -> Urls.isWeb(link.url())).toList();
    }
}
