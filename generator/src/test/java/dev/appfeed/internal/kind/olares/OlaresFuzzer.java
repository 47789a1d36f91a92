package dev.appfeed.internal.kind.olares;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.List;

class OlaresFuzzer {
    /** A range allows what it allows as one alternative of two. */
    @FuzzTest
    void range(byte[] input) {
        String text = new String(input, UTF_8);
        OlaresVersion version = OlaresVersion.of("1.12.3");
        VersionRange.parse(text)
                .ifPresent(range -> assertThat(
                                VersionRange.parse("<0.0.1 ||" + text).map(wider -> wider.allows(version)))
                        .contains(range.allows(version)));
    }

    /** Each test gives an answer, and those that exclude each other do. */
    @FuzzTest
    void goSyntax(byte[] input) {
        String text = new String(input, UTF_8);
        assertThat(List.of(GoSyntax.isInt(text), GoSyntax.isIp(text), GoSyntax.isEmail(text)))
                .filteredOn(accepted -> accepted)
                .hasSizeLessThan(2);
        assertThat(GoSyntax.isRequestUri(text) && GoSyntax.isDomain(text)).isFalse();
    }
}
