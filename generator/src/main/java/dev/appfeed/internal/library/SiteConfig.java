package dev.appfeed.internal.library;

import dev.appfeed.feed.LocalizedText;
import dev.appfeed.feed.Release;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What {@code appfeed.yml} says under {@code site}, with the content of the files that it names.
 *
 * @param color as {@code 0xRRGGBB}
 * @param words by locale, then by key
 * @param categories the names to show, by a category's name in lower case
 */
public record SiteConfig(
        Release.@Nullable Logo logo,
        @Nullable Integer color,
        @Nullable String css,
        Map<String, Map<String, String>> words,
        Map<String, LocalizedText> categories) {
    static final SiteConfig DEFAULTS = new SiteConfig(null, null, null, Map.of(), Map.of());
}
