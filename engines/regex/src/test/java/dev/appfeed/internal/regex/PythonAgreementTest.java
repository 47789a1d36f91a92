package dev.appfeed.internal.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.appfeed.internal.regex.Regexp.Verdict;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays the verdicts that {@code record_verdicts.py} recorded from Python 3.11. */
class PythonAgreementTest {
    record Recording(String pattern, boolean valid, List<String> found, List<String> notFound) {}

    @ParameterizedTest
    @MethodSource("validPatterns")
    void findsWhatPythonFinds(Recording recording) throws RegexpException {
        Regexp regexp = Regexp.python(recording.pattern());

        assertThat(recording.found())
                .allSatisfy(value ->
                        assertThat(regexp.search(value)).as(recording.pattern()).isEqualTo(Verdict.FOUND));
        assertThat(recording.notFound())
                .allSatisfy(value ->
                        assertThat(regexp.search(value)).as(recording.pattern()).isEqualTo(Verdict.NOT_FOUND));
    }

    @ParameterizedTest
    @MethodSource("invalidPatterns")
    void refusesWhatPythonRefuses(String pattern) {
        assertThatExceptionOfType(RegexpException.class)
                .as(pattern)
                .isThrownBy(() -> Regexp.python(pattern))
                .withMessageMatching("[a-z].*[^.]")
                .satisfies(e -> assertThat(e.offset()).isBetween(0, pattern.length()));
    }

    static Stream<Recording> validPatterns() throws IOException {
        return recordings().filter(Recording::valid);
    }

    static Stream<String> invalidPatterns() throws IOException {
        return recordings().filter(recording -> !recording.valid()).map(Recording::pattern);
    }

    private static Stream<Recording> recordings() throws IOException {
        try (InputStream in = PythonAgreementTest.class.getResourceAsStream("python-verdicts.json")) {
            return Stream.of(new ObjectMapper().readValue(in, Recording[].class));
        }
    }
}
