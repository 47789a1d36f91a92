package dev.appfeed.internal.library;

import dev.appfeed.internal.kind.Kind;
import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.reader.Locales;
import dev.appfeed.internal.storage.Folder;
import dev.appfeed.internal.storage.NearNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the files in an app's folder that some kind of app would read, were they named exactly right. */
final class MisnamedFiles {
    private static final List<String> OF_ANY_KIND =
            List.of(AppFolder.WITHDRAWN, "README.md", "logo.jpg", "logo.webp", "logo.png", ".env");
    private static final Pattern TRANSLATION = Pattern.compile("-([\\w-]+)(\\.(?:md|ya?ml))(?:\\.txt)?");

    private MisnamedFiles() {}

    static List<Problem> in(String app, Folder folder, List<Kind> kinds) {
        var known = new ArrayList<>(OF_ANY_KIND);
        for (Kind kind : kinds) {
            known.addAll(kind.knownFiles(app));
            kind.mainFile(app, folder).ifPresent(known::add);
        }
        for (String name : folder.names()) {
            asTranslation(name, "README").or(() -> asTranslation(name, app)).ifPresent(known::add);
        }
        return NearNames.in(folder, known);
    }

    /** The name itself if it is that of a translation, or else the one that it was meant to be. */
    private static Optional<String> asTranslation(String name, String stem) {
        if (!name.regionMatches(true, 0, stem, 0, stem.length())) {
            return Optional.empty();
        }
        Matcher parts = TRANSLATION.matcher(name.substring(stem.length()).toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String typed = name.substring(stem.length() + parts.start(1), stem.length() + parts.end(1));
        return Locales.parse(typed)
                .map(usual -> typed)
                .or(() -> Locales.parse(parts.group(1)))
                .map(locale -> stem + "-" + locale + parts.group(2));
    }
}
