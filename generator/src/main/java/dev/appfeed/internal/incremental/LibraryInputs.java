package dev.appfeed.internal.incremental;

import dev.appfeed.internal.dependency.LocalDependencies;
import dev.appfeed.internal.library.AppSource;
import dev.appfeed.internal.library.EnvironmentFolder;
import dev.appfeed.internal.library.LibraryTree;
import dev.appfeed.internal.library.Retention;
import dev.appfeed.internal.library.Selection;
import dev.appfeed.internal.model.Instance;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.storage.Fingerprint;
import dev.appfeed.internal.storage.Folder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the results of one state of a library are made from. This alone answers what has changed: a build and the preview
 * reuse a result whose key is the same, and a review checks the part whose fingerprints differ. Thread-safe.
 */
public final class LibraryInputs {
    private static final Pattern INSTANCE_FILE = Pattern.compile("(.+)\\.(ya?ml|env)");

    private final LibraryTree library;
    private final Map<String, Optional<Folder>> environments = new ConcurrentHashMap<>();

    public LibraryInputs(LibraryTree library) {
        this.library = library;
    }

    /** Stands for all that checking an app with these instances reads. */
    public Optional<String> keyOf(AppSource app, List<Instance> instances) {
        var parts = new ArrayList<>(List.of(app.fingerprint()));
        for (Instance instance : instances) {
            String environment = instance.environment().name();
            parts.addAll(List.of(
                    Optional.of(instance.id()),
                    ofFiles(environment, EnvironmentFolder.FACTS),
                    ofFiles(environment, instance.name())));
        }
        return Fingerprint.ofAll(parts);
    }

    /** Stands for {@code appfeed.yml}. */
    public Optional<String> settingsKey() {
        return library.settingsFile()
                .map(name -> Fingerprint.of(library.root(), name))
                .orElse(Optional.of(""));
    }

    /** The part of this library that can differ from another state of it. In doubt a thing differs. */
    public Selection changedSince(LibraryInputs base) {
        // Another level for a rule can make any app invalid.
        if (!base.library.settings().rules().equals(library.settings().rules())) {
            return Selection.ALL;
        }
        Set<String> apps = inEither(base, side -> side.library.appNames()).parallelStream()
                .filter(name -> differs(base, side -> side.ofApp(name)))
                .collect(Collectors.toSet());
        var instances = new HashSet<String>();
        var changedEnvironments = new HashSet<String>();
        for (String name : inEither(base, side -> side.library.environmentNames(new Problems()))) {
            if (differs(base, side -> side.ofFiles(name, EnvironmentFolder.FACTS))) {
                changedEnvironments.add(name);
            }
            inEither(base, side -> side.instanceNames(name)).stream()
                    .filter(instance -> differs(base, side -> side.ofFiles(name, instance)))
                    .forEach(instance -> instances.add(name + "/" + instance));
        }
        return new Selection(false, apps, instances, changedEnvironments);
    }

    /** An app's folder, those that it depends on, and which of its versions are withdrawn. */
    private Optional<String> ofApp(String name) {
        List<String> withdrawn = library.settings().retention().withdrawnOf(name).stream()
                .map(Retention.Withdrawn::version)
                .toList();
        Folder parent = library.parentOf(name);
        return Fingerprint.ofAll(List.of(
                Fingerprint.of(parent, name),
                parent.folder(name, new Problems())
                        .map(LocalDependencies::fingerprint)
                        .orElse(Optional.of("")),
                Optional.of(withdrawn.toString())));
    }

    /** The files of an instance, or of an environment's facts. */
    private Optional<String> ofFiles(String environment, String stem) {
        return folderOf(environment)
                .flatMap(folder -> Fingerprint.ofAll(Stream.of(".yml", ".yaml", ".env")
                        .map(extension -> Fingerprint.of(folder, stem + extension))
                        .toList()));
    }

    private List<String> instanceNames(String environment) {
        return folderOf(environment).stream()
                .flatMap(folder -> folder.names().stream())
                .map(INSTANCE_FILE::matcher)
                .filter(Matcher::matches)
                .map(file -> file.group(1))
                .toList();
    }

    private Optional<Folder> folderOf(String environment) {
        return environments.computeIfAbsent(
                environment, name -> library.environment(name, new Problems()).map(EnvironmentFolder::folder));
    }

    private boolean differs(LibraryInputs base, Function<LibraryInputs, Optional<String>> fingerprint) {
        Optional<String> own = fingerprint.apply(this);
        return own.isEmpty() || !own.equals(fingerprint.apply(base));
    }

    private List<String> inEither(LibraryInputs base, Function<LibraryInputs, List<String>> names) {
        return Stream.concat(names.apply(base).stream(), names.apply(this).stream())
                .distinct()
                .toList();
    }
}
