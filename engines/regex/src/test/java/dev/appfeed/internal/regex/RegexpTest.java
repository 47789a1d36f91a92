package dev.appfeed.internal.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.appfeed.internal.regex.Regexp.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegexpTest {
    private static final String LONG_VALUE = "ab".repeat(50_000);

    @Test
    void keepsItsPatternAndDialect() throws RegexpException {
        Regexp regexp = Regexp.python("(?x) a+ ");

        assertThat(regexp.pattern()).isEqualTo("(?x) a+ ");
        assertThat(regexp.dialect()).isEqualTo("python");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(a+)+$", "^(a|aa)*$", "(?:(?:){60000}){60000}", "(?:|){64}(?!)", "^(a*)*\\1$"})
    void givesUpOnRunawayBacktracking(String pattern) throws RegexpException {
        assertThat(Regexp.python(pattern).search("a".repeat(60) + "!")).isEqualTo(Verdict.TOO_COSTLY);
    }

    @Test
    void givesUpWhenTheStackOutgrowsItsLimit() throws RegexpException {
        String value = "ab".repeat(800_000);

        assertThat(Regexp.python("^(?:ab)*$").search(value)).isEqualTo(Verdict.TOO_COSTLY);
        assertThat(Regexp.python("^(?:ab){800000}$").search(value))
                .as("as many iterations, but no choices to keep")
                .isEqualTo(Verdict.FOUND);
    }

    @Test
    void eachSearchHasItsOwnBudget() throws RegexpException {
        Regexp regexp = Regexp.python("(a+)+$");

        assertThat(regexp.search("a".repeat(60) + "!")).isEqualTo(Verdict.TOO_COSTLY);
        assertThat(regexp.search("aaa")).isEqualTo(Verdict.FOUND);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "^(a|b)*$",
                "^(?:ab|b|a)+?$",
                "^(?:(a)|(b))*\\1\\2?$|b$",
                "(?i)^[A-Z]+$",
                "^(?:(?!--).)*$",
                "^([A-Za-z0-9+/]{4})*$"
            })
    void findsOrdinaryPatternsInLongValues(String pattern) throws RegexpException {
        assertThat(Regexp.python(pattern).search(LONG_VALUE)).isEqualTo(Verdict.FOUND);
    }

    @ParameterizedTest
    @ValueSource(strings = {"^(a|b)*c", ".*secret", "(\\w+)@\\w+", "[a-z]*?!", "\\bfoo\\b|bar|baz"})
    void rulesOutOrdinaryPatternsInLongValues(String pattern) throws RegexpException {
        assertThat(Regexp.python(pattern).search(LONG_VALUE)).isEqualTo(Verdict.NOT_FOUND);
    }

    @Test
    void limitsNesting() throws RegexpException {
        String deepest = "(".repeat(PythonParser.MAX_NESTING) + "a" + "|b)+".repeat(PythonParser.MAX_NESTING);

        assertThat(Regexp.python(deepest).search("a")).isEqualTo(Verdict.FOUND);
        assertThatExceptionOfType(RegexpException.class)
                .isThrownBy(() -> Regexp.python("(" + deepest + ")"))
                .withMessage("groups are nested more than 100 deep");
    }

    @Test
    void doesNotLimitTheLengthOfAFlatPattern() throws RegexpException {
        assertThat(Regexp.python("(xy)|".repeat(20_000) + "ab").search("ab")).isEqualTo(Verdict.FOUND);
    }

    @Test
    void aHugePatternIsRefused() {
        assertThatThrownBy(() -> Regexp.python("(a|b)".repeat(30_000))).hasMessageContaining("limit of 128 KiB");
    }
}
