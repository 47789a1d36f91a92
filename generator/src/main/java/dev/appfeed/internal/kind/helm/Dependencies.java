package dev.appfeed.internal.kind.helm;

import dev.appfeed.internal.dependency.ChartSource;
import dev.appfeed.internal.dependency.Declaration;
import dev.appfeed.internal.dependency.DependencyException;
import dev.appfeed.internal.dependency.Lock;
import dev.appfeed.internal.dependency.PackedChart;
import dev.appfeed.internal.dependency.Requirement;
import dev.appfeed.internal.dependency.VersionConstraint;
import dev.appfeed.internal.model.Chart;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.storage.Folder;
import dev.appfeed.internal.syntax.FolderReader;
import dev.appfeed.internal.syntax.yaml.Fields;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Adds the dependencies that {@code charts/} lacks to a chart's files, as {@code helm dependency build} would. */
final class Dependencies {
    private static final Pattern EXACT_VERSION = Pattern.compile("v?\\d+\\.\\d+\\.\\d+(-[\\w.-]+)?");

    /** Laying their values over each other takes quadratic time. */
    private static final int MAX_DEPENDENCIES = 1000;

    /** Reads the chart in another folder of the library, with its own dependencies. */
    @FunctionalInterface
    interface Neighbours {
        ChartContent read(Folder folder) throws DependencyException;
    }

    private final FolderReader folder;
    private final SortedMap<String, byte[]> files;
    private final ChartSource source;
    private final Neighbours neighbours;
    private final Set<String> archives = new HashSet<>();
    private final Map<String, String> folders = new HashMap<>();

    /** The files are changed in place. */
    Dependencies(FolderReader folder, SortedMap<String, byte[]> files, ChartSource source, Neighbours neighbours) {
        this.folder = folder;
        this.files = files;
        this.source = source;
        this.neighbours = neighbours;
    }

    /** Empty after reporting each dependency that cannot be had. */
    Optional<Chart.Supplied> supply(Fields metadata) {
        Optional<Fields> declaring = Declaration.areInRequirements(folder.folder())
                ? folder.yaml(Declaration.REQUIREMENTS)
                : Optional.of(metadata);
        List<Declaration> declared = declaring.map(Declaration::allIn).orElse(List.of());
        var present = new Subcharts(folder.folder().path(), files);
        if (Math.max(present.all().size(), declared.size()) > MAX_DEPENDENCIES) {
            metadata.report(
                    Rule.LIMIT_APP_SIZE,
                    "the chart has more than the limit of " + MAX_DEPENDENCIES + " dependencies",
                    "split it into several apps");
            return Optional.empty();
        }
        // Helm says what is wrong with an archive that cannot be read.
        boolean whole = declared.isEmpty() || present.hasBrokenArchive() || supply(declared, present.all());
        return whole ? Optional.of(new Chart.Supplied(archives, folders)) : Optional.empty();
    }

    /** An archive that git ignores is only a download, so a commit reads the same with it and without it. */
    private boolean supply(List<Declaration> declared, List<Subcharts.Subchart> present) {
        Set<String> ignored = present.isEmpty() ? Set.of() : source.ignoredArchives(folder.folder());
        List<Subcharts.Subchart> vendored = present.stream()
                .filter(chart -> !ignored.contains(chart.path()))
                .filter(chart -> declared.stream().anyMatch(dependency -> fits(chart, dependency)))
                .toList();
        int[] missing = IntStream.range(0, declared.size())
                .filter(position -> vendored.stream().noneMatch(chart -> fits(chart, declared.get(position))))
                .toArray();
        if (missing.length == 0) {
            return true;
        }
        Lock lock = Lock.read(folder);
        present.stream()
                .filter(chart -> vendored.stream().noneMatch(kept -> kept.path().equals(chart.path())))
                .filter(chart -> declared.stream()
                        .anyMatch(dependency -> dependency.name().equals(chart.name())))
                .forEach(stale -> files.keySet().removeIf(file -> (file + "/").startsWith(stale.path() + "/")));
        boolean whole = true;
        for (int position : missing) {
            try {
                requireRoom();
                add(declared.get(position), position, lock);
            } catch (DependencyException e) {
                whole = false;
                report(declared.get(position), e, present);
            }
        }
        return whole;
    }

    /** Helm goes by the name in a subchart's metadata, not by its file's. */
    private static boolean fits(Subcharts.Subchart chart, Declaration dependency) {
        return chart.name().equals(dependency.name())
                && (!EXACT_VERSION.matcher(dependency.version()).matches()
                        || chart.version().equals(Subcharts.bare(dependency.version())));
    }

    private void add(Declaration dependency, int position, Lock lock) throws DependencyException {
        if (!ChartReader.NAME.matcher(dependency.name()).matches()) {
            throw new DependencyException("no chart can have that name", "use letters, digits and hyphens");
        }
        if (dependency.isLocal()) {
            addLocal(dependency);
            return;
        }
        Requirement wanted = lock.requirement(dependency, position);
        PackedChart chart = source.find(folder.folder(), wanted);
        addArchive(chart);
        if (wanted.version().exact().isEmpty() && !wanted.repository().isEmpty()) {
            folder.problems()
                    .add(
                            Rule.CHART_UNLOCKED,
                            dependency.at(),
                            "no " + lock.file() + " pins the dependency " + Messages.quoted(dependency.name())
                                    + ", so it is " + chart.version()
                                    + " now and may be another version in the next run",
                            lock.hint());
        }
    }

    private void addLocal(Declaration dependency) throws DependencyException {
        VersionConstraint range = dependency.constraint();
        Folder origin;
        try {
            origin = dependency.folder(folder.folder());
        } catch (DependencyException notInLibrary) {
            // Helm can have packed it from anywhere.
            try {
                addArchive(source.find(folder.folder(), new Requirement(dependency.name(), "", range)));
                return;
            } catch (DependencyException notPacked) {
                throw notInLibrary;
            }
        }
        ChartContent chart = neighbours.read(origin);
        String name = chart.metadata().text("name").orElse("");
        String version = chart.metadata().text("version").orElse("");
        if (!name.equals(dependency.name()) || !range.allows(version)) {
            throw new DependencyException(
                    origin.path() + " has the chart " + Messages.quoted(name) + " at version "
                            + Messages.quoted(version),
                    "write that name, and that version or a range that includes it");
        }
        // Unpacked, so that the recipe leaves out its prose, and a message can point into its files.
        String place = "charts/" + name;
        while (!origin.path().equals(folders.get(place))
                && !files.subMap(place + "/", place + "0").isEmpty()) {
            place += "-" + version;
        }
        String prefix = place + "/";
        chart.files().forEach((path, content) -> files.put(prefix + path, content));
        folders.put(place, origin.path());
        chart.supplied().folders().forEach((path, from) -> folders.put(prefix + path, from));
        chart.supplied().archives().forEach(path -> archives.add(prefix + path));
    }

    private void addArchive(PackedChart chart) {
        String path = "charts/" + chart.fileName();
        files.put(path, chart.bytes());
        archives.add(path);
    }

    private void requireRoom() throws DependencyException {
        if (files.values().stream().mapToLong(content -> content.length).sum() > FolderReader.MAX_APP_BYTES) {
            throw new DependencyException(
                    "the chart is already larger than the limit of " + (FolderReader.MAX_APP_BYTES >> 20) + " MiB",
                    "depend on fewer or smaller charts");
        }
    }

    private void report(Declaration dependency, DependencyException failure, List<Subcharts.Subchart> present) {
        List<String> others = present.stream()
                .filter(chart -> chart.name().equals(dependency.name()))
                .map(Subcharts.Subchart::version)
                .toList();
        folder.problems()
                .add(
                        Rule.CHART_DEPENDENCY,
                        dependency.at(),
                        "the dependency " + Messages.quoted((dependency.name() + " " + dependency.version()).strip())
                                + " is missing: " + failure.getMessage()
                                + (others.isEmpty()
                                        ? ""
                                        : "; charts/ has it only at version " + Messages.allOf(others)),
                        failure.hint());
    }
}
