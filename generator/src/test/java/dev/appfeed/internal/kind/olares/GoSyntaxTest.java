package dev.appfeed.internal.kind.olares;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoSyntaxTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            INT      | -9223372036854775808    | 9223372036854775808
            INT      | +007                    | 1.0
            INT      | 0                       | -
            BOOL     | T                       | yes
            BOOL     | False                   | fAlse
            URL      | localhost:80            | example.com
            URL      | /a%20b?c=%              | /a%2
            URL      | redis://u:p@[::1]:1/0   | http://host:port/
            URL      | file:///tmp             | http://a b/
            IP       | 10.0.0.1                | 10.0.0.01
            IP       | ::ffff:10.0.0.1         | fe80::1%eth0
            IP       | ::                      | 1::2::3
            IP       | 1:2:3:4:5:6:7:8         | 1:2:3:4::5:6:7:8
            DOMAIN   | localhost               | Example.org
            DOMAIN   | a-b.example.org         | example.org.
            EMAIL    | a@b                     | a@b, c@d
            EMAIL    | Ana M. <a.m@b.example>  | a..m@b.example
            QUANTITY | 23.5Gi                  | 1GB
            """)
    void eachTypeTakesWhatGoDoes(EnvType type, String valid, String invalid) {
        assertThat(type.syntax().accepts())
                .accepts(valid, type.syntax().example())
                .rejects(invalid);
    }
}
