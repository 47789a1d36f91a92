package dev.appfeed.internal.site;

import java.net.URI;
import java.util.List;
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
        return wording.pick(layout.title()).orElse(wording.say(Word.LIBRARY));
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
        return Optional.ofNullable(layout.baseUrl()).map(URI::toASCIIString).map(base -> base + pathIn(locale));
    }

    private String pathIn(String locale) {
        return layout.languages().folder(locale) + page;
    }
}
