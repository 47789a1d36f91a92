package dev.appfeed.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.SourceText;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.YamlReader;
import dev.appfeed.internal.syntax.yaml.YamlWriter;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Inputs that are too large to keep as files. */
class ReadersTest {
    private final Problems problems = new Problems();

    @Test
    void yamlMayHoldHalfAMillionNodes() {
        assertThat(YamlReader.read(list(499_999), problems)).isPresent();
        assertThat(YamlReader.read(list(500_000), problems)).isEmpty();
        assertThat(problems.list()).extracting(Problem::rule).containsExactly(Rule.LIMIT_FILE_SIZE);
    }

    @Test
    void soMayJson() {
        assertThat(JsonReader.read(list(499_999), problems)).isPresent();
        assertThat(JsonReader.read(list(500_000), problems)).isEmpty();
        assertThat(problems.list()).extracting(Problem::rule).containsExactly(Rule.LIMIT_FILE_SIZE);
    }

    @Test
    void keysAreFoundInALargeMap() {
        String yaml = IntStream.range(0, 100)
                .mapToObj(i -> "k" + i + ": v" + i + "\n")
                .collect(Collectors.joining());
        var map = (Mapping) YamlReader.read(source(yaml), problems).orElseThrow();

        assertThat(map.text("k77")).contains("v77");
        assertThat(map.entry("k100")).isEmpty();
    }

    @Test
    void deeplyNestedLinesAreNotWrittenAHundredfold() {
        String yaml = "[".repeat(90) + '"' + "a\\n".repeat(100_000) + '"' + "]".repeat(90);

        assertThat(YamlWriter.write(YamlReader.read(source(yaml), problems).orElseThrow())
                        .length())
                .isLessThan(2 * yaml.length());
    }

    private static SourceText list(int items) {
        return source("[" + "1,".repeat(items - 1) + "1]");
    }

    private static SourceText source(String text) {
        return new SourceText("file", text, false);
    }
}
