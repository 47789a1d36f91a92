package dev.appfeed.internal.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
    @ParameterizedTest
    @CsvSource({
        "replcas,replicas",
        "erplicas,replicas",
        "xxreplicas,replicas",
        "plicas,replicas",
        "Host-Name,hostname",
        "licas,",
        "replacements,"
    })
    void findsANameWithinASlipOrTwo(String typed, String meant) {
        assertThat(Spelling.nearest(typed, List.of("image", "hostname", "replicas"))
                        .orElse(null))
                .isEqualTo(meant);
    }

    @Test
    void looksThroughHundredsOfNamesButNotThroughAnyNumber() {
        assertThat(Spelling.nearest("replcas", replicasAfter(500))).contains("replicas");
        assertThat(Spelling.nearest("replcas", replicasAfter(100_000))).isEmpty();
    }

    private static List<String> replicasAfter(int others) {
        return Stream.concat(IntStream.range(0, others).mapToObj(i -> "other" + i), Stream.of("replicas"))
                .toList();
    }
}
