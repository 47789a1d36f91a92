package dev.appfeed.internal.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The manual's table of options has exactly the properties of each goal. */
class ReferenceTest {
    private static List<String> all(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Test
    void everyGoalAndPropertyIsListed() throws IOException {
        var listed = new TreeSet<String>();
        for (String row : all("(?m)^(\\|.*`appfeed\\..*)", Files.readString(Path.of("../docs/commands.md")))) {
            String[] cells = row.split("(?<!\\\\)\\|", -1);
            all("`(\\w+)`", cells[3])
                    .forEach(goal ->
                            all("`(appfeed\\.\\w+)`", cells[2]).forEach(property -> listed.add(goal + " " + property)));
        }
        var real = new TreeSet<String>();
        for (String mojo : all("(?s)<mojo>(.*?)</mojo>", Files.readString(Path.of(System.getProperty("descriptor"))))) {
            all("\\$\\{(appfeed\\.\\w+)}", mojo)
                    .forEach(property -> real.add(all("<goal>(\\w+)<", mojo).get(0) + " " + property));
        }

        assertThat(listed).contains("build appfeed.out").isEqualTo(real);
    }
}
