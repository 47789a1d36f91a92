package dev.appfeed.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.appfeed.internal.kubernetes.Quantities;
import java.util.List;

class ModelFuzzer {
    /** One version a line: the order is total, and the next version is another one. */
    @FuzzTest
    void versions(byte[] input) {
        List<String> sorted =
                new String(input, UTF_8).lines().limit(4).sorted(Versions.ORDER).toList();
        for (int i = 0; i < sorted.size(); i++) {
            String version = sorted.get(i);
            assertThat(sorted.subList(i, sorted.size()))
                    .allMatch(later ->
                            Versions.ORDER.compare(version, later) <= 0 && Versions.ORDER.compare(later, version) >= 0);
            assertThat(Versions.next(version)).isNotEqualTo(version);
        }
    }

    @FuzzTest
    void quantity(byte[] input) {
        String text = new String(input, UTF_8);
        Quantities.parse(text).ifPresent(amount -> assertThat(amount.signum()).isIn(0, text.startsWith("-") ? -1 : 1));
    }
}
