package dev.appfeed.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class ResultsTest {
    private static final Report REPORT = new Report(0, List.of(), false);
    private static final EffectiveValue VALUE = new EffectiveValue("port", "80", false, "default", null, null);

    @Test
    void aResultKeepsItsOwnUnmodifiableList() {
        assertCopied("README.md", files -> new ScaffoldResult(files, REPORT).files());
        assertCopied(VALUE, values -> new ValuesResult(REPORT, values).values());
        assertCopied(
                new EditResult.Change(VALUE, VALUE),
                changes -> new EditResult(REPORT, changes, EditResult.Effect.NONE).changes());
        assertCopied(
                new PublishResult.Change("wiki", "1.0", PublishResult.Action.ADDED, "1.0"),
                changes -> new PublishResult(REPORT, changes, 1, false, 0, 0, false).changes());
    }

    private static <T> void assertCopied(T element, UnaryOperator<List<T>> throughResult) {
        var given = new ArrayList<>(List.of(element));
        List<T> kept = throughResult.apply(given);
        given.clear();

        assertThat(kept).containsExactly(element).isUnmodifiable();
    }
}
