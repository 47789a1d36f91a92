package dev.appfeed.internal.values;

import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.feed.LocalizedText;
import dev.appfeed.feed.Release;
import dev.appfeed.internal.model.Constraints;
import dev.appfeed.internal.model.Default;
import dev.appfeed.internal.model.ResolvedVariable;
import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.SourceText;
import dev.appfeed.internal.problem.Span;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ValueRulesTest {
    @Test
    void aVariableWithOptionsTakesOnlyThose() {
        Span at = new SourceText("app.yml", "level", false).span(0, 5);
        var level = new Variable(
                "level",
                at,
                Variable.Type.TEXT,
                LocalizedText.EMPTY,
                LocalizedText.EMPTY,
                new Constraints(
                        null,
                        null,
                        List.of(new Release.Option("debug", null), new Release.Option("info", null)),
                        null,
                        null),
                new Default.None(null),
                null,
                Set.of(),
                true,
                List.of());

        assertThat(ValueRules.checkGiven(level, "info", "it", at)).isEmpty();
        assertThat(ValueRules.checkGiven(level, "", "it", at)).isEmpty();
        assertThat(ValueRules.checkGiven(level, "INFO", "it", at))
                .contains(
                        new Problem(Rule.VALUE_INVALID, at, "it is not one of its options", "did you mean \"info\"?"));
        assertThat(ResolvedVariable.placeholder(level, null).text()).isEqualTo("debug");
    }
}
