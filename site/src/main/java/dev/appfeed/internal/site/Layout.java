package dev.appfeed.internal.site;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.appfeed.feed.Index;
import java.net.URI;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What all pages of a site have in common.
 *
 * @param baseUrl in ASCII
 * @param appNames the apps that have a page
 * @param helmRepository the folder to add to Helm; null if there are no charts
 */
record Layout(
        Branding branding,
        Languages languages,
        Map<String, Translator> wordings,
        @Nullable String baseUrl,
        Set<String> appNames,
        @Nullable String helmRepository) {
    static final String CUSTOM_CSS = "custom.css";

    static Layout of(Index index, Branding branding, Languages languages, @Nullable URI baseUrl) {
        return new Layout(
                branding,
                languages,
                languages.all().stream()
                        .collect(toMap(
                                locale -> locale,
                                locale -> new Translator(locale, languages.defaultLocale(), branding.words()))),
                baseUrl == null ? null : baseUrl.toASCIIString(),
                index.apps().stream().map(Index.App::name).collect(toSet()),
                HelmCoordinates.repositoryOf(index).orElse(null));
    }

    /** The page's path is relative to the folder of a language. */
    PageContext context(String locale, String page) {
        return new PageContext(this, requireNonNull(wordings.get(locale)), page);
    }

    /** Relative to the site's root. */
    String logo() {
        return branding.logo() == null
                ? "icon.svg"
                : "logo." + SafeFiles.extension(branding.logo()).orElseThrow();
    }
}
