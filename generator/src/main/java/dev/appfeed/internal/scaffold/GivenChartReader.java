package dev.appfeed.internal.scaffold;

import static java.util.Objects.requireNonNull;

import dev.appfeed.internal.dependency.ChartSource;
import dev.appfeed.internal.helm.ArchiveException;
import dev.appfeed.internal.helm.ChartArchive;
import dev.appfeed.internal.kind.helm.ChartReader;
import dev.appfeed.internal.model.Chart;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.storage.DiskStorage;
import dev.appfeed.internal.storage.Folder;
import dev.appfeed.internal.storage.MemoryStorage;
import dev.appfeed.internal.storage.Storage;
import dev.appfeed.internal.syntax.FolderReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Reads the chart that a user names, as Helm would package it. It is as untrusted as a library. */
public final class GivenChartReader {
    private static final String HINT = "name a chart's folder, or the .tgz that `helm pull` or `helm package` wrote";

    private GivenChartReader() {}

    /** Empty after reporting why it cannot be used; messages call it by the given path. */
    public static Optional<Chart> read(Path source, String path, Problems problems) {
        var found = new Problems();
        Optional<Chart> chart = Optional.empty();
        try {
            Folder folder = Folder.root(open(source), path);
            if (folder.hasFile(Chart.METADATA)) {
                chart = ChartReader.read(new FolderReader(folder, found), ChartSource.NONE);
            } else {
                found.add(Rule.CHART_INVALID, Place.of(path), "this has no " + Chart.METADATA, HINT);
            }
        } catch (ArchiveException e) {
            found.add(Rule.CHART_INVALID, Place.of(path), requireNonNull(e.getMessage()), HINT);
        } catch (IOException e) {
            found.add(Rule.FILE_UNREADABLE, Place.of(path), "it cannot be read: " + Messages.cause(e), HINT);
        }
        // What is wrong with a usable chart is said of its copy.
        if (chart.isEmpty()) {
            problems.addAll(found.list());
        }
        return chart;
    }

    private static Storage open(Path source) throws IOException {
        if (Files.isDirectory(source)) {
            return new DiskStorage(source);
        }
        try (InputStream in = Files.newInputStream(source)) {
            return new MemoryStorage(
                    ChartArchive.unpack(in.readNBytes(FolderReader.MAX_APP_BYTES), FolderReader.MAX_APP_BYTES));
        }
    }
}
