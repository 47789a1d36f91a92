package dev.appfeed.interop;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded texts that YAML, Jinja, Go templates or a shell could take for something else. */
final class AwkwardText {
    private static final List<String> ON_ONE_LINE = List.of(
            " ",
            ": ",
            " #",
            "- ",
            "'",
            "\"",
            "\\",
            ",",
            "[",
            "]",
            "{",
            "}",
            "&a",
            "*a",
            "!",
            "|",
            ">",
            "%",
            "@",
            "`",
            "$HOME",
            "$$",
            "$(HOME)",
            "---",
            "...",
            "<<",
            "=",
            "~",
            "?",
            "{{ 7*7 }}",
            "null",
            "no",
            "y",
            "N",
            "On",
            "0755",
            "0o7",
            "1e3",
            "1_0",
            "0x1F",
            "0b1",
            "21:45",
            ".inf",
            "2024-01-31",
            "1.10",
            "+1",
            "1",
            "é",
            "🚀",
            "\u00A0",
            "word");
    private static final List<String> LINE_BREAKING =
            List.of("\n", "\n  ", "\r", "\t", "\u0085", "\u2028", "\uFEFF", "word ".repeat(40));

    private AwkwardText() {}

    static String shortLine(Random random) {
        return join(random, ON_ONE_LINE);
    }

    /** Each piece alone, and then as many mixtures of them. */
    static List<String> all(long seed, int mixtures) {
        var random = new Random(seed);
        List<String> pieces =
                Stream.concat(ON_ONE_LINE.stream(), LINE_BREAKING.stream()).toList();
        return Stream.concat(
                        pieces.stream(),
                        Stream.generate(() -> join(random, pieces)).limit(mixtures))
                .toList();
    }

    private static String join(Random random, List<String> pieces) {
        return random.ints(1 + random.nextInt(3), 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(Collectors.joining());
    }
}
