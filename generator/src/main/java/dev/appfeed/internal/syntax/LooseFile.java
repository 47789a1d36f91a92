package dev.appfeed.internal.syntax;

import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.SourceText;
import dev.appfeed.internal.storage.Folder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Reads a file that a command names. The user chose it, so it may be anywhere, and may be a pipe. */
public final class LooseFile {
    private LooseFile() {}

    /** Its text, which no diagnostic quotes; messages call it by the given path. */
    public static Optional<SourceText> readConfidential(Path file, String path, Problems problems) {
        try (InputStream in = Files.newInputStream(file)) {
            return Folder.limited(in, path, problems).flatMap(bytes -> TextDecoder.decode(path, bytes, true, problems));
        } catch (IOException e) {
            problems.add(Folder.unreadable(path, e));
            return Optional.empty();
        }
    }
}
