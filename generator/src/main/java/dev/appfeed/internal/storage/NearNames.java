package dev.appfeed.internal.storage;

import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Finds the files and folders that are not read because their names are slightly off: in another letter case, with the
 * other YAML extension, or with the {@code .txt} that Notepad adds.
 */
public final class NearNames {
    private NearNames() {}

    /** {@code expected} are the paths that are read, in each of their spellings. */
    public static List<Problem> in(Folder folder, Collection<String> expected) {
        List<String> names = expected.stream().map(NearNames::firstStep).toList();
        var found = new ArrayList<Problem>();
        for (String name : folder.names()) {
            if (!names.contains(name)) {
                meant(name, names, folder)
                        .map(right -> new Problem(
                                Rule.FILE_IGNORED,
                                Place.of(folder.pathOf(name)),
                                "this is not taken for " + right + ": the name must match letter for letter",
                                "rename it to " + right + "; if only the letter case changes, use `git mv`"))
                        .ifPresent(found::add);
                continue;
            }
            List<String> inside = expected.stream()
                    .filter(path -> path.startsWith(name + "/"))
                    .map(path -> path.substring(name.length() + 1))
                    .toList();
            if (!inside.isEmpty()) {
                folder.folder(name, new Problems()).ifPresent(child -> found.addAll(in(child, inside)));
            }
        }
        return found;
    }

    /** A name beside the right one is some other file. */
    private static Optional<String> meant(String name, List<String> names, Folder folder) {
        String loose = loose(name);
        List<String> alike =
                names.stream().filter(right -> loose(right).equals(loose)).toList();
        return alike.stream().anyMatch(folder.names()::contains)
                ? Optional.empty()
                : alike.stream().findFirst();
    }

    private static String loose(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        String bare = lower.endsWith(".txt") ? lower.substring(0, lower.length() - ".txt".length()) : lower;
        return bare.replace(".yaml", ".yml");
    }

    private static String firstStep(String path) {
        return path.contains("/") ? path.substring(0, path.indexOf('/')) : path;
    }
}
