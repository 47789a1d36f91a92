package dev.appfeed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.feed.PullException;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.verdict.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The released Java API and ids may only grow. CONTRIBUTING.md says how a release adds to the lists. */
class CompatibilityTest {
    @Test
    void keepsTheJavaApi() throws IOException {
        assertKeeps("java-api.txt", PublicApi.lines().stream());
    }

    @Test
    void keepsTheDiagnosticIds() throws IOException {
        assertKeeps("diagnostic-ids.txt", Arrays.stream(Rule.values()).map(Rule::id));
    }

    @Test
    void keepsTheVerdictIds() throws IOException {
        assertKeeps("verdict-ids.txt", Arrays.stream(Verdict.Type.values()).map(Verdict.Type::id));
    }

    @Test
    void keepsThePullErrorIds() throws IOException {
        assertKeeps(
                "pull-error-ids.txt",
                Arrays.stream(PullException.Reason.values()).map(PullException.Reason::id));
    }

    private static void assertKeeps(String file, Stream<String> lines) throws IOException {
        List<String> current = lines.sorted().toList();
        Files.write(Files.createDirectories(Path.of("target/compatibility")).resolve(file), current);

        assertThat(Files.readAllLines(Path.of("src/test/compatibility", file)))
                .isNotEmpty()
                .filteredOn(released -> !current.contains(released))
                .as("released, but now missing")
                .isEmpty();
    }
}
