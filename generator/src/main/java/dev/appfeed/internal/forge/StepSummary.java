package dev.appfeed.internal.forge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;

/** The Markdown on the page of a GitHub Actions run, which needs no token. */
final class StepSummary {
    /** GitHub drops a summary of more bytes whole. */
    private static final int LIMIT = 1 << 20;

    private static final int SMALLEST_BUDGET = 1_000;

    private StepSummary() {}

    /** Adds as much of the report as fits beside what the step has written already. */
    static void append(Path file, IntFunction<String> markdown) throws IOException {
        long used = Files.exists(file) ? Files.size(file) : 0;
        String before = used == 0 ? "" : "\n\n";
        long room = LIMIT - used;
        long budget = room - before.length() - 1;
        while (budget >= SMALLEST_BUDGET) {
            byte[] text = (before + markdown.apply((int) budget).stripTrailing() + "\n").getBytes(UTF_8);
            if (text.length <= room) {
                Files.write(file, text, CREATE, APPEND);
                return;
            }
            // The budget counts chars, each of up to three bytes. The extra tenth bounds the number of rounds.
            budget = budget * room / text.length * 9 / 10;
        }
        throw new IOException("it would be over 1 MiB");
    }
}
