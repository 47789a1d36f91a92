package dev.appfeed.internal.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The released goals and parameters may only grow. CONTRIBUTING.md says how a release adds to the list. */
class CompatibilityTest {
    @Test
    void keepsTheGoalsAndParameters() throws IOException {
        var current = new TreeSet<String>();
        String descriptor = Files.readString(Path.of(System.getProperty("descriptor")));
        for (MatchResult mojo : all("<mojo>\\s*<goal>(.*?)</goal>(.*?)</mojo>", descriptor)) {
            String goal = mojo.group(1);
            current.add(goal);
            for (MatchResult parameter : all(
                    "<parameter>\\s*<name>(.*?)</name>.*?<required>(.*?)</required>\\s*<editable>(.*?)<",
                    mojo.group(2))) {
                if (parameter.group(3).equals("true")) {
                    current.add(goal + " <" + parameter.group(1) + ">");
                    if (parameter.group(2).equals("false")) {
                        current.add(goal + " <" + parameter.group(1) + "> is optional");
                    }
                }
            }
            for (MatchResult property : all("\\$\\{([\\w.]+)}</(\\w+)>", mojo.group(2))) {
                current.add(goal + " <" + property.group(2) + "> is set by -D" + property.group(1));
            }
        }
        Files.write(Files.createDirectories(Path.of("target/compatibility")).resolve("goals.txt"), current);

        assertThat(Files.readAllLines(Path.of("src/test/compatibility/goals.txt")))
                .isNotEmpty()
                .filteredOn(released -> !current.contains(released))
                .as("released, but now missing")
                .isEmpty();
    }

    private static List<MatchResult> all(String regex, String text) {
        return Pattern.compile(regex, Pattern.DOTALL).matcher(text).results().toList();
    }
}
