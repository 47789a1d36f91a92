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
record Frame(Layout layout, Wording wording, String page) {
    String locale() {
        return wording.locale();
    }

    List<String> locales() {
        return layout.languages().all();
    }

    Text siteTitle() {
        return wording.pick(layout.branding().title()).orElse(wording.say(Word.LIBRARY));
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

    /** The site's address for a command. If it is not known, a script puts the real one in the place of this. */
    String address() {
        return Objects.requireNonNullElse(layout.baseUrl(), "https://example.org/library/");
    }

    Text category(String name) {
        return wording.pick(layout.branding().categories().getOrDefault(categoryKey(name), LocalizedText.EMPTY))
                .orElse(wording.verbatim(name));
    }

    /** Authors do not agree on capitals. */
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
