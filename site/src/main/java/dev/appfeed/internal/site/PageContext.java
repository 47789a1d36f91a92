package dev.appfeed.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.feed.LocalizedText;
import java.net.URLEncoder;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/**
 * One page's place in the site, and the links that lead from there. They are relative and name their file, so that
 * the site works under any path and from a disk.
 *
 * @param page relative to the folder of a language
 */
record PageContext(Layout layout, Translator translator, String page) {
    String locale() {
        return translator.locale();
    }

    List<String> locales() {
        return layout.languages().all();
    }

    Text siteTitle() {
        return translator.pick(layout.branding().title()).orElse(translator.say(MessageKey.LIBRARY));
    }

    /** Relative to the site's root. */
    String path() {
        return pathIn(locale());
    }

    /** A link to a path that is relative to the site's root. */
    String linkToFile(String file) {
        int depth = (int) path().chars().filter(c -> c == '/').count();
        return "../".repeat(depth) + file;
    }

    /** A link to another page in this language. */
    String linkToPage(String other) {
        int depth = (int) page.chars().filter(c -> c == '/').count();
        return "../".repeat(depth) + other;
    }

    String linkToTranslation(String locale) {
        return linkToFile(pathIn(locale));
    }

    /** This page's absolute address in a language, if it is known where the site is hosted. */
    Optional<String> urlIn(String locale) {
        return Optional.ofNullable(layout.baseUrl()).map(base -> base + pathIn(locale));
    }

    /** The absolute address if it is known, as search engines want it, and else a link. */
    String alternate(String locale) {
        return urlIn(locale).orElseGet(() -> linkToTranslation(locale));
    }

    /** The site's address for a command. If it is not known, this is a placeholder that a script replaces. */
    String address() {
        return Objects.requireNonNullElse(layout.baseUrl(), "https://example.org/library/");
    }

    Text category(String name) {
        return translator
                .pick(layout.branding().categories().getOrDefault(categoryKey(name), LocalizedText.EMPTY))
                .orElse(translator.verbatim(name));
    }

    /** The key that categories are compared by, as authors capitalise them differently. */
    static String categoryKey(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    /** A link to the catalog, with one filter set. */
    String linkToSearch(String filter, String value) {
        return linkToPage(CatalogPage.PATH) + "?" + filter + "=" + URLEncoder.encode(value, UTF_8);
    }

    private String pathIn(String locale) {
        return layout.languages().folder(locale) + page;
    }
}
