package dev.appfeed.internal.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SizesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0                            | en | 0 B
            1000                         | en | 1 kB
            1024                         | en | 1 KiB
            2000000000                   | en | 2 GB
            524288000                    | en | 500 MiB
            1610612736                   | fr | 1,5 Gio
            1210000001                   | de | 1.3 GB
            5000000000000000000000000000 | en | 5000 YB
            """)
    void usesTheUnitThatMakesARoundNumber(BigInteger bytes, String locale, String expected) {
        assertThat(Sizes.format(bytes, new Translator(locale, "en", Map.of())).value())
                .isEqualTo(expected.replace(' ', '\u00a0'));
    }
}
