package dev.appfeed.internal.site;

import dev.appfeed.feed.Release;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** One app's READMEs, each rendered once however many languages fall back to it. For one thread. */
final class Readmes {
    private final Release release;
    private final Map<String, Readme> rendered = new HashMap<>();

    Readmes(Release release) {
        this.release = release;
    }

    Optional<Readme> in(String locale) {
        return release.readme()
                .bestLocale(locale)
                .map(best -> rendered.computeIfAbsent(best, this::render))
                .filter(readme -> !readme.html().isEmpty());
    }

    private Readme render(String locale) {
        return Readme.of(
                release.readme().in(locale), locale, release.displayName().in(locale));
    }
}
