package dev.appfeed.internal.kind.pod;

import dev.appfeed.feed.LocalizedText;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.reader.Locales;
import dev.appfeed.internal.storage.Folder;
import dev.appfeed.internal.syntax.FolderReader;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Warns of a file that looks meant for the app but is named so that it is not read. */
final class StrayFiles {
    private StrayFiles() {}

    static void report(String app, FolderReader files) {
        Folder folder = files.folder();
        for (String name : folder.names()) {
            Optional<String> hint = folder.hasFile(name)
                    ? hint(app, name, folder)
                    : Optional.of("delete it: an app has one version, and git keeps the earlier ones")
                            .filter(unused -> name.equals(OldLayout.FOLDER));
            hint.ifPresent(fix -> files.problems()
                    .add(Rule.FILE_IGNORED, Place.of(folder.pathOf(name)), "this is not read as part of the app", fix));
        }
    }

    private static Optional<String> hint(String app, String name, Folder folder) {
        String lower = name.toLowerCase(Locale.ROOT);
        if (lower.startsWith("logo.")
                && Stream.of("logo.jpg", "logo.webp", "logo.png").noneMatch(folder::hasFile)) {
            return Optional.of("a logo is named logo.jpg, logo.webp or logo.png, in lower case");
        }
        if (lower.matches("readme([-_.].*)?") && !isNamed(name, "README", "\\.md")) {
            return Optional.of(
                    "name it README.md if it is in English, or README-fr.md and the like, in that letter case");
        }
        boolean ours = lower.matches(Pattern.quote(app) + "([-_.].*)?\\.ya?ml");
        if (ours && !isNamed(name, app, "\\.ya?ml") && !name.matches(Pattern.quote(app) + "\\.kube\\.ya?ml")) {
            return Optional.of("a translation is named like " + app + "-fr.yml or " + app
                    + "-pt-BR.yml; English belongs in " + app + ".yml");
        }
        return Optional.empty();
    }

    private static boolean isNamed(String name, String stem, String extension) {
        Matcher parts =
                Pattern.compile(Pattern.quote(stem) + "(?:-(.+))?" + extension).matcher(name);
        return parts.matches()
                && (parts.group(1) == null
                        || Locales.parse(parts.group(1))
                                .filter(tag -> !tag.equals(LocalizedText.ENGLISH))
                                .isPresent());
    }
}
