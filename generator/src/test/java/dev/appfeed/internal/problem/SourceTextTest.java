package dev.appfeed.internal.problem;

import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.api.Diagnostic.Position;
import org.junit.jupiter.api.Test;

class SourceTextTest {
    @Test
    void columnsAndLengthsCountCodePoints() {
        var source = new SourceText("a", "😀\n😀é😀😀 b\n", false);

        assertThat(source.span(6, 10).fixed().position()).isEqualTo(new Position(2, 3, 2, "😀é😀😀 b"));
    }

    @Test
    void aHugeLineIsLocatedButNotQuoted() {
        var source = new SourceText("a", "😀".repeat(100_000) + "b", false);

        assertThat(source.span(200_000, 200_001).fixed().position()).isEqualTo(new Position(1, 100_001, 1, null));
    }
}
