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

/** The record of which files in an output folder appfeed wrote, and as which part. Only those may be deleted. */
final class Inventory {
    private Inventory() {}

    /** By path. A line that cannot be read is passed over, which only makes a file count as someone else's. */
    static Map<String, Part> read(Path file) throws IOException {
        var parts = new HashMap<String, Part>();
        if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            for (String line :
                    new String(Files.readAllBytes(file), UTF_8).lines().toList()) {
                Arrays.stream(Part.values())
                        .filter(part -> line.startsWith(part.label() + " "))
                        .forEach(part -> parts.put(line.substring(part.label().length() + 1), part));
            }
        }
        return parts;
    }

    static void write(Path file, Map<String, Part> parts) throws IOException {
        var text = new StringBuilder();
        new TreeMap<>(parts)
                .forEach((path, part) ->
                        text.append(part.label()).append(' ').append(path).append('\n'));
        if (Files.isSymbolicLink(file)) {
            Files.delete(file);
        }
        AtomicFile.write(file, text.toString().getBytes(UTF_8));
    }
}
