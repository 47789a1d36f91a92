package dev.appfeed.internal.disk;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.api.Part;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads and writes the lists of the files that appfeed wrote into a folder. Only a listed file is ever replaced or
 * deleted. A list has a line for each file, sorted by path: {@code PART PATH} in a build, {@code PATH} in a publication.
 */
public final class OwnedFiles {
    /** Where a publication keeps its list. */
    public static final String PUBLICATION_LIST = OutputFolder.MARK + "/published";

    private OwnedFiles() {}

    public static Stream<String> parse(byte[] list) {
        return new String(list, UTF_8).lines();
    }

    public static byte[] format(Stream<String> lines) {
        return lines.map(line -> line + "\n").collect(Collectors.joining()).getBytes(UTF_8);
    }

    /** The part of each path. A line that cannot be read is skipped, which only makes a file count as someone else's. */
    static Map<String, Part> readBuild(Path file) throws IOException {
        var parts = new HashMap<String, Part>();
        if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            parse(Files.readAllBytes(file))
                    .forEach(line -> Arrays.stream(Part.values())
                            .filter(part -> line.startsWith(part.label() + " "))
                            .forEach(part ->
                                    parts.put(line.substring(part.label().length() + 1), part)));
        }
        return parts;
    }

    static void writeBuild(Path file, Map<String, Part> parts) throws IOException {
        if (Files.isSymbolicLink(file)) {
            Files.delete(file);
        }
        Stream<String> lines = new TreeMap<>(parts)
                .entrySet().stream().map(entry -> entry.getValue().label() + " " + entry.getKey());
        AtomicFile.write(file, format(lines));
    }
}
