package dev.appfeed.internal.regex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;

/** The first line is a pattern, which compiles or is refused at a place in it; the rest is a value to search. */
class RegexpFuzzer {
    private interface Dialect {
        Regexp compile(String pattern) throws RegexpException;
    }

    @FuzzTest
    void python(byte[] input) {
        search(Regexp::python, input);
    }

    @FuzzTest
    void dotNet(byte[] input) {
        search(Regexp::dotNet, input);
    }

    private static void search(Dialect dialect, byte[] input) {
        String[] lines = new String(input, UTF_8).split("\n", 2);
        try {
            dialect.compile(lines[0]).search(lines[lines.length - 1]);
        } catch (RegexpException e) {
            assertThat(e.offset()).isBetween(0, lines[0].length());
        }
    }
}
