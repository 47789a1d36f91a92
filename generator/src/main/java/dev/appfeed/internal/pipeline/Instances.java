package dev.appfeed.internal.pipeline;

import dev.appfeed.internal.kind.Kind;
import dev.appfeed.internal.library.EnvironmentFolder;
import dev.appfeed.internal.library.LibraryTree;
import dev.appfeed.internal.library.Selection;
import dev.appfeed.internal.model.Environment;
import dev.appfeed.internal.model.Instance;
import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Problems;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The instances that a run is about.
 *
 * @param usable those that can be rendered
 * @param environments all of the library's
 * @param selected all that were asked for, by id
 */
public record Instances(List<Instance> usable, List<Environment> environments, SortedMap<String, Stored> selected) {

    /** An instance's file: the app that it names, and what is wrong with it or with its environment. */
    public record Stored(String app, List<Problem> problems) {}

    private record Reading(String name, Optional<Instance> instance, Problems problems) {
        String app() {
            return instance.map(Instance::app).orElse(name);
        }
    }

    /** What is wrong with other instances, and with environments that have only others, is not reported. */
    static Instances read(LibraryTree library, Selection selection, List<Kind> kinds, Problems problems) {
        var instances = new Instances(new ArrayList<>(), new ArrayList<>(), new TreeMap<>());
        for (String name : library.environmentNames(problems)) {
            var ofEnvironment = new Problems();
            int before = instances.selected.size();
            library.environment(name, ofEnvironment).ifPresent(folder -> {
                instances.environments.add(folder.environment());
                folder.reportStrayFiles(ofEnvironment);
                instances.add(library, kinds, folder, selection, ofEnvironment.list(), problems);
            });
            if (selection.hasEnvironment(name) || instances.selected.size() > before) {
                problems.addAll(ofEnvironment.list());
            }
        }
        return new Instances(
                List.copyOf(instances.usable),
                List.copyOf(instances.environments),
                Collections.unmodifiableSortedMap(instances.selected));
    }

    private void add(
            LibraryTree library,
            List<Kind> kinds,
            EnvironmentFolder folder,
            Selection selection,
            List<Problem> ofEnvironment,
            Problems problems) {
        String environment = folder.environment().name();
        List<Reading> readings = folder.instanceNames().stream()
                .map(name -> {
                    var own = new Problems();
                    return new Reading(name, folder.instance(name, own), own);
                })
                .toList();
        Predicate<Reading> asked = reading -> selection.hasInstance(environment, reading.name(), reading.app());
        // Two instances of one app can clash, so one is not checked without the other.
        Set<String> apps = readings.stream().filter(asked).map(Reading::app).collect(Collectors.toSet());
        for (Reading reading : readings) {
            if (apps.contains(reading.app())) {
                reading.instance()
                        .filter(found -> library.requireAppOf(found, kinds, reading.problems()))
                        .ifPresent(usable::add);
                problems.addAll(reading.problems().list());
            }
            if (asked.test(reading)) {
                reading.problems().addAll(ofEnvironment);
                selected.put(
                        environment + "/" + reading.name(),
                        new Stored(reading.app(), reading.problems().list()));
            }
        }
    }
}
