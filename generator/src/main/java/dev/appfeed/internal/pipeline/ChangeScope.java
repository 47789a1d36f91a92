package dev.appfeed.internal.pipeline;

import dev.appfeed.internal.library.EnvironmentFolder;
import dev.appfeed.internal.library.LibraryTree;
import dev.appfeed.internal.library.Retention;
import dev.appfeed.internal.model.Chart;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.storage.Folder;
import dev.appfeed.internal.storage.FolderComparison;
import dev.appfeed.internal.syntax.FolderReader;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the part of a library that can differ between two of its states, from their files alone. */
public final class ChangeScope {
    private static final Pattern INSTANCE_FILE = Pattern.compile("(.+)\\.(ya?ml|env)");

    private ChangeScope() {}

    public static Selection between(Optional<LibraryTree> base, LibraryTree head) {
        // Another level for a rule can make any app invalid.
        if (base.isEmpty()
                || !base.get().settings().rules().equals(head.settings().rules())) {
            return Selection.ALL;
        }
        LibraryTree before = base.get();
        Set<String> apps = union(before.appNames(), head.appNames()).parallelStream()
                .filter(name -> !FolderComparison.same(before.manifests(), head.manifests(), name)
                        || !withdrawn(before, name).equals(withdrawn(head, name)))
                .collect(Collectors.toSet());
        var instances = new HashSet<String>();
        var environments = new HashSet<String>();
        var ignored = new Problems();
        for (String name : union(before.environmentNames(ignored), head.environmentNames(ignored))) {
            Optional<Folder> old = before.environment(name, ignored).map(EnvironmentFolder::folder);
            Optional<Folder> now = head.environment(name, ignored).map(EnvironmentFolder::folder);
            if (old.isEmpty() || now.isEmpty()) {
                environments.add(name);
                continue;
            }
            for (String file : union(old.get().names(), now.get().names())) {
                Matcher instance = INSTANCE_FILE.matcher(file);
                if (instance.matches() && !FolderComparison.same(old.get(), now.get(), file)) {
                    if (instance.group(1).equals(EnvironmentFolder.FACTS)) {
                        environments.add(name);
                    } else {
                        instances.add(name + "/" + instance.group(1));
                    }
                }
            }
        }
        return new Selection(false, apps, instances, environments).withApps(namesakes(head, apps));
    }

    private static List<String> withdrawn(LibraryTree library, String app) {
        return library.settings().retention().withdrawnOf(app).stream()
                .map(Retention.Withdrawn::version)
                .toList();
    }

    /** The apps whose charts are called as a changed one is, which is the usual slip in copying an app. */
    private static List<String> namesakes(LibraryTree library, Set<String> changed) {
        Set<String> charts = changed.stream()
                .flatMap(app -> chartName(library, app).stream())
                .collect(Collectors.toSet());
        return charts.isEmpty()
                ? List.of()
                : library.appNames().parallelStream()
                        .filter(app ->
                                chartName(library, app).filter(charts::contains).isPresent())
                        .toList();
    }

    private static Optional<String> chartName(LibraryTree library, String app) {
        var ignored = new Problems();
        return library.manifests()
                .folder(app, ignored)
                .flatMap(folder -> new FolderReader(folder, ignored).yaml(Chart.METADATA))
                .flatMap(fields -> fields.text("name"));
    }

    private static List<String> union(Collection<String> one, Collection<String> other) {
        return Stream.concat(one.stream(), other.stream()).distinct().toList();
    }
}
