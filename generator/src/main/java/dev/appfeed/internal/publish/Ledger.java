package dev.appfeed.internal.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.internal.disk.OutputFolder;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The list, kept in a publication, of the files in it that appfeed wrote. Only those are ever replaced or deleted. */
final class Ledger {
    static final String PATH = OutputFolder.MARK + "/published";

    private Ledger() {}

    static Optional<Set<String>> read(StoredFiles files) throws IOException {
        return files.read(PATH)
                .map(bytes -> new String(bytes, UTF_8)
                        .lines()
                        .filter(StoredFiles::staysInside)
                        .collect(Collectors.toSet()));
    }

    static byte[] write(Set<String> paths) {
        return paths.stream()
                .sorted()
                .map(path -> path + "\n")
                .collect(Collectors.joining())
                .getBytes(UTF_8);
    }
}
