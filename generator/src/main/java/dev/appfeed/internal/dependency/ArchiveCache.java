package dev.appfeed.internal.dependency;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.feed.FileDigest;
import dev.appfeed.internal.disk.AtomicFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The archives that were fetched before. {@code sha256/} has each under its digest, and {@code versions/} has a small
 * file for each version that names the digest. Files appear whole or not at all, and archives are verified when they are
 * read, so runs need no lock and a damaged file is only a miss.
 */
record ArchiveCache(Optional<Path> folder) {
    private static final Logger LOG = LoggerFactory.getLogger(ArchiveCache.class);

    List<String> versions(RepositoryUrl repository, String name) {
        if (folder.isEmpty()) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(versionsOf(repository, name))) {
            return files.map(file -> String.valueOf(file.getFileName())).toList();
        } catch (IOException | UncheckedIOException none) {
            return List.of();
        }
    }

    Optional<PackedChart> read(RepositoryUrl repository, String name, String version) {
        if (folder.isEmpty()) {
            return Optional.empty();
        }
        try {
            String digest = Files.readString(versionsOf(repository, name).resolve(version));
            return digest.matches("[0-9a-f]{64}")
                    ? PackedChart.readIfSound(Files.readAllBytes(archive(digest)))
                            .filter(chart -> chart.sha256().equals(digest)
                                    && chart.name().equals(name))
                    : Optional.empty();
        } catch (IOException missing) {
            return Optional.empty();
        }
    }

    /** A cache that cannot be written costs only the next run's time. */
    void write(RepositoryUrl repository, String version, PackedChart chart) {
        try {
            if (folder.isPresent()) {
                AtomicFile.write(archive(chart.sha256()), chart.bytes());
                AtomicFile.write(
                        versionsOf(repository, chart.name()).resolve(version),
                        chart.sha256().getBytes(UTF_8));
            }
        } catch (IOException e) {
            LOG.debug("Could not cache {}", chart.fileName(), e);
        }
    }

    private Path archive(String digest) {
        return folder.orElseThrow().resolve("sha256").resolve(digest + ".tgz");
    }

    private Path versionsOf(RepositoryUrl repository, String name) {
        return folder.orElseThrow()
                .resolve("versions")
                .resolve(
                        FileDigest.of((repository + "/" + name).getBytes(UTF_8)).sha256());
    }
}
