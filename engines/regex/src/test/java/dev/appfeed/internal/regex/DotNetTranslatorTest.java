package dev.appfeed.internal.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DotNetTranslatorTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ^hf://               | hf://model | xhf://
            ^(?=.*\\d)\\w{3,}$   | é1é        | abc
            ^(?<c>.)\\k<c>$      | aa         | ab
            ^(?'c'.)\\k'c'$      | aa         | ab
            (?<=a)b(?<!cb)       | ab         | cb
            ^[\\w-.]+$           | a-b.c      | a,b
            ^a{,2}$              | a{,2}      | aa
            ^[](?<c>]\\\\z$      | ]\\z       | P\\z
            a\\z                 | a          | "a\\n"
            ^a\\Z                | "a\\n"     | ab
            a\\cIb               | "a\\tb"    | aIb
            """)
    void meansWhatItDoesInDotNet(String pattern, String matching, String other) throws RegexpException {
        Regexp regexp = Regexp.dotNet(pattern);

        assertThat(regexp.search(unescaped(matching))).isEqualTo(Regexp.Verdict.FOUND);
        assertThat(regexp.search(unescaped(other))).isEqualTo(Regexp.Verdict.NOT_FOUND);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[a-z-[aeiou]]", "[[:digit:]]", "\\p{L}", "[a", "a\\"})
    void refusesWhatItCannotCheck(String pattern) {
        assertThatThrownBy(() -> Regexp.dotNet(pattern)).isInstanceOf(RegexpException.class);
    }

    private static String unescaped(String text) {
        return text.replace("\\n", "\n").replace("\\t", "\t");
    }
}
