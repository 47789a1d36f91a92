package dev.appfeed.internal.kind.pod;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SizesTest {
    /** The sizes are what humanfriendly 10.0 gives. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            42, 42
            13.9b, 13
            8 bytes, 8
            1 KB, 1000
            1KiB, 1024
            1 kibs, 1024
            1 kilobyte, 1000
            2 Kibibytes, 2048
            2 kibi, 2000
            2.01 KB, 2009
            1.5GiB, 1610612736
            64Gb, 64000000000
            512Mi, 512000000
            0.5g, 500000000
            1 exbibyte, 1152921504606846976
            3 YiB, 3626777458843887524118528
            """)
    void readsAsPythonDoes(String text, BigInteger bytes) {
        assertThat(Sizes.parse(text)).contains(bytes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "lots", "-1 GB", ".5 GB", "1,5 GB", "1 000 MB", "1e3", "5 apples", "1. GB", "GB"})
    void refusesWhatPythonRefuses(String text) {
        assertThat(Sizes.parse(text)).isEmpty();
    }
}
