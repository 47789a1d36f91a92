package dev.appfeed.internal.pipeline;

import dev.appfeed.internal.library.EnvironmentFolder;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.storage.DiskStorage;
import dev.appfeed.internal.storage.git.Gap;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Turns what a clone could not give into errors, for a change that has been checked.
 *
 * @param root the library's real path
 * @param base a commit, as is {@code head}
 */
record GapReport(List<Gap> gaps, Path root, String base, String head) {
    /** One for each cause. */
    List<Problem> problems(Pipeline.CheckedChange change) {
        return gaps.stream()
                .filter(gap -> gap.pinned() == null || hasMoved(gap.file()) || isNeeded(shown(gap), change))
                .sorted(Comparator.comparing(this::shown)
                        .thenComparing(gap -> !gap.commit().equals(base))
                        .thenComparing(Gap::commit))
                .collect(Collectors.groupingBy(
                        gap -> List.of(gap.cause(), gap.fix()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(this::problem)
                .toList();
    }

    private boolean hasMoved(Path submodule) {
        return !pinnedIn(base, submodule).equals(pinnedIn(head, submodule));
    }

    private Optional<String> pinnedIn(String commit, Path submodule) {
        return gaps.stream()
                .filter(gap -> gap.commit().equals(commit) && gap.file().equals(submodule))
                .flatMap(gap -> Stream.ofNullable(gap.pinned()))
                .findFirst();
    }

    /** A submodule that stays where it was matters only if it may hold something that was checked. */
    private static boolean isNeeded(String submodule, Pipeline.CheckedChange change) {
        Stream<String> apps = Stream.concat(change.before().stream(), Stream.of(change.after()))
                .flatMap(side -> side.contents().apps().stream()
                        .map(app -> side.library().parentOf(app.name()).pathOf(app.name())));
        return holds(submodule, change.after().library().manifests().path())
                || Stream.concat(apps, Stream.of(EnvironmentFolder.PARENT))
                        .anyMatch(path -> holds(submodule, path) || holds(path, submodule));
    }

    private static boolean holds(String folder, String path) {
        return folder.isEmpty() || (path + "/").startsWith(folder + "/");
    }

    private Problem problem(List<Gap> alike) {
        Gap first = alike.get(0);
        long others = alike.stream().map(Gap::file).distinct().count() - 1;
        return new Problem(
                Rule.GIT_BASE,
                Place.of(shown(first)),
                "it cannot be read as the commit " + first.commit().substring(0, 10) + " has it"
                        + (others == 0 ? "" : ", nor can " + others + " more") + ": " + first.cause(),
                first.fix());
    }

    /** A folder above the library stands for the library. */
    private String shown(Gap gap) {
        return root.startsWith(gap.file()) ? "" : DiskStorage.portable(root.relativize(gap.file()));
    }
}
