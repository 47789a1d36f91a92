package dev.appfeed.internal.kind.olares;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VersionRangeTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            >=1.12.6-0              ; 1.12.6 ; 1.12.5
            >=1.12.3-0,<1.12.6      ; 1.12.5 ; 1.12.6
            >= 1.10.1-0, <1.12.0-0  ; 1.11.9 ; 1.12.0
            <=1.12.6-0              ; 1.12.5 ; 1.12.6
            <=1.12                  ; 1.12.9 ; 1.13.0
            >1.9.0 !=1.10.1         ; 1.10.0 ; 1.10.1
            ~1.12.3                 ; 1.12.9 ; 1.13.0
            ^1.12.3                 ; 1.13.0 ; 2.0.0
            1.11.x || 2.0.0 - 2.1.0 ; 2.1.0  ; 1.12.0
            """)
    void allowsOnlyWhatIsWithin(String text, String inside, String outside) {
        VersionRange range = VersionRange.parse(text).orElseThrow();

        assertThat(range.allows(OlaresVersion.of(inside))).isTrue();
        assertThat(range.allows(OlaresVersion.of(outside))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "latest", ">=", ">=1.0.0 ||", "1.2.3.4"})
    void refusesWhatIsNoRange(String text) {
        assertThat(VersionRange.parse(text)).isEmpty();
    }
}
