package dev.appfeed.internal.site;

import dev.appfeed.feed.LocalizedText;
import dev.appfeed.feed.Release;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a library makes the site its own.
 *
 * @param title empty for the site's own words
 * @param logo a PNG, JPEG, WebP or SVG image
 * @param color as {@code 0xRRGGBB}
 * @param words by locale, then by key; each locale gets pages
 * @param categories the names to show, by a category's name in lower case
 */
public record Branding(
        LocalizedText title,
        Release.@Nullable Logo logo,
        @Nullable Integer color,
        @Nullable String css,
        Map<String, Map<String, String>> words,
        Map<String, LocalizedText> categories) {}
