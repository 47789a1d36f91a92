package dev.appfeed.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueSyntaxTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            NUMBER   | -3                                | true
            NUMBER   | +.5e-3                            | true
            NUMBER   | 007.                              | true
            NUMBER   | 1,5                               | false
            NUMBER   | NaN                               | false
            NUMBER   | Infinity                          | false
            NUMBER   | 0x10                              | false
            NUMBER   | 1e99999999999                     | false
            CHECKBOX | Off                               | true
            CHECKBOX | 2                                 | false
            EMAIL    | o'neil.b+c@mail.example.org       | true
            EMAIL    | "a b"@example.org                 | true
            EMAIL    | a@bücher.example                  | true
            EMAIL    | a@[192.0.2.1]                     | true
            EMAIL    | root@localhost                    | true
            EMAIL    | a@b                               | false
            EMAIL    | a..b@example.org                  | false
            EMAIL    | a@b@example.org                   | false
            EMAIL    | a@example..org                    | false
            EMAIL    | a b@example.org                   | false
            URL      | HTTPS://u:p@example.org:8443/é?a#b | true
            URL      | http://nas                        | true
            URL      | http://192.0.2.1/                 | true
            URL      | http://[2001:db8::1]:80           | true
            URL      | http://                           | false
            URL      | http://example.org/a b            | false
            URL      | http://example.org:65536          | false
            URL      | http://192.0.2.256                | false
            URL      | http://-a.example.org             | false
            URL      | ftp://example.org                 | false
            """)
    void tellsAValueOfItsType(Variable.Type type, String text, boolean fits) {
        assertThat(ValueSyntax.fits(type, text)).isEqualTo(fits);
    }
}
