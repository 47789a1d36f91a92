package dev.appfeed.internal.dependency;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VersionConstraintTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1.2.3;             1.2.3 v1.2.3 1.2.3+b;  1.2.4 1.2.3-rc.1
            1.2;               1.2.0 1.2.9;           1.3.0
            22.X.X;            22.0.4 22.9.0;         23.0.0 22.1.0-rc.1
            *;                 0.0.1 9.0.0;           1.0.0-rc.1 latest
            ~1.2.3;            1.2.3 1.2.9;           1.2.2 1.3.0
            ^1.2.3;            1.2.3 1.9.0;           2.0.0
            ^0.2.3;            0.2.9;                 0.3.0
            >1.2;              1.3.0;                 1.2.9
            >0.0.0-0;          0.0.1 1.0.0-rc.1;      0.0.0-0
            >= 1.2, < 2 || 3.x; 1.2.0 3.1.0;          2.0.0 1.1.0
            1.2 - 1.4;         1.2.0 1.4.9;           1.5.0
            """)
    void aRange(String range, String inside, String outside) {
        VersionConstraint constraint = VersionConstraint.parse(range).orElseThrow();

        assertThat(inside.split(" ", -1)).allMatch(constraint::allows);
        assertThat(outside.split(" ", -1)).noneMatch(constraint::allows);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "latest", "1.2.3.4", ">=", "1.x ||"})
    void whatIsNoRange(String text) {
        assertThat(VersionConstraint.parse(text)).isEmpty();
    }
}
