package dev.appfeed.internal.kind.pod;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;

class SizesFuzzer {
    @FuzzTest
    void size(byte[] input) {
        Sizes.parse(new String(input, UTF_8))
                .ifPresent(bytes -> assertThat(bytes).isNotNegative());
    }
}
