package dev.appfeed.internal.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegexpExceptionTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ab(c(d)         ; 2; the group has no closing )
            ab)             ; 2; this ) closes no group
            a[bc            ; 1; the character class has no closing ]
            a[bz-a]         ; 3; the range z-a runs backwards
            [\\w-.]         ; 1; the range \\w-. needs one character at each end
            a|*             ; 2; the quantifier * has nothing to repeat
            a+{2}           ; 2; the quantifier {2} follows another
            a{3,2}          ; 1; the minimum of {3,2} is above its maximum
            😀\\q           ; 2; unknown escape \\q
            a\\x6           ; 1; the escape \\x6 needs 2 hex digits
            (a)\\2          ; 3; there is no earlier group 2
            (a\\1)          ; 2; group 1 is still open
            (a)(?(2)b)      ; 6; there is no group 2
            (?P<n>a)(?P=m)  ; 12; no earlier group is named m
            a(?<=b+)        ; 1; the look-behind has no fixed length
            ^(?i)a          ; 1; the flags (?i) are not at the start of the pattern
            (?iq)           ; 3; unknown flag q
            """)
    void saysWhatIsWrongAndWhere(String pattern, int offset, String message) {
        RegexpException refusal = refusalOf(pattern);

        assertThat(refusal).hasMessage(message);
        assertThat(refusal.offset()).isEqualTo(offset);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (?<n>a)   ; (?P<name>...)
            \\k<n>    ; (?P=name)
            \\p{L}    ; [^\\W\\d_]
            [\\p{L}]  ; no \\p{...}
            a\\z      ; \\Z
            \\Qa\\E   ; no \\Q...\\E
            \\h       ; [ \\t]
            \\x{20AC} ; no braces
            a(?i)b    ; (?i:...)
            (?-i)a    ; (?-i:...)
            """)
    void hintsAtPythonsSpelling(String pattern, String fix) {
        assertThat(refusalOf(pattern).hint())
                .hasValueSatisfying(hint -> assertThat(hint).contains(fix));
    }

    @Test
    void givesNoHintWhenTheIntentIsUnclear() {
        assertThat(refusalOf("\\q").hint()).isEmpty();
    }

    private static RegexpException refusalOf(String pattern) {
        return assertThrows(RegexpException.class, () -> Regexp.python(pattern));
    }
}
