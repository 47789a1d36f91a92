package dev.appfeed.internal.dependency;

import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.storage.Fingerprint;
import dev.appfeed.internal.storage.Folder;
import dev.appfeed.internal.syntax.FolderReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Tells whether the folders that a chart depends on by {@code file://} have changed, without reading them as charts. */
public final class LocalDependencies {
    private LocalDependencies() {}

    /** Of all those folders, direct or not; empty if that cannot be told. */
    public static Optional<String> fingerprint(Folder chart) {
        var parts = new ArrayList<Optional<String>>();
        var seen = new HashSet<>(Set.of(chart.storedPath()));
        var pending = new ArrayDeque<>(List.of(chart));
        while (!pending.isEmpty()) {
            Folder user = pending.remove();
            for (Declaration declared : localOf(user)) {
                try {
                    Folder folder = declared.folder(user);
                    if (seen.add(folder.storedPath())) {
                        parts.add(Fingerprint.of(folder));
                        pending.add(folder);
                    }
                } catch (DependencyException e) {
                    parts.add(Optional.of("missing"));
                }
            }
        }
        return Fingerprint.ofAll(parts);
    }

    private static List<Declaration> localOf(Folder chart) {
        return new FolderReader(chart, new Problems())
                .yaml(Declaration.areInRequirements(chart) ? Declaration.REQUIREMENTS : "Chart.yaml").stream()
                        .flatMap(file -> Declaration.allIn(file).stream())
                        .filter(Declaration::isLocal)
                        .toList();
    }
}
