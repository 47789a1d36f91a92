package dev.appfeed.internal.jinja;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BranchesTest {
    private static final String SOURCE =
            "{% if a %}1{% elif b.c %}{{ 2 if d else (3 if e) }}{% endif %}{% if a %}{% else %}4{% endif %}";
    private static final Template TEMPLATE = Template.parse(SOURCE);

    @Test
    void numbersBranchesInSourceOrderUnderTheirArms() {
        assertThat(TEMPLATE.branches()).extracting(Branch::id).containsExactly(0, 1, 2, 3);
        assertThat(TEMPLATE.branches())
                .extracting(Branch::parent)
                .containsExactly(null, new ArmRef(0, 1), new ArmRef(1, 1), null);
    }

    @Test
    void locatesArmsAndEndsEachBranchWithAnElse() {
        Stream<String> arms = TEMPLATE.branches().stream()
                .flatMap(branch -> branch.arms().stream())
                .map(arm -> SOURCE.substring(arm.start(), arm.end()) + " / " + arm.condition());

        assertThat(arms)
                .containsExactly(
                        "{% if a %} / a",
                        "{% elif b.c %} / b.c",
                        "{% if a %} / null",
                        "if d / d",
                        "else (3 if e) / null",
                        "if e / e",
                        "if e / null",
                        "{% if a %} / a",
                        "{% else %} / null");
    }

    @Test
    void givesTheNamesAndConstantsOfACondition() {
        Template template = Template.parse("{% if z in ['x', (1.5, true)] and a | int > -2 or z is none %}{% endif %}");
        Branch.Arm arm = template.branches().get(0).arms().get(0);

        assertThat(arm.names()).containsExactly("z", "a");
        assertThat(arm.constants())
                .containsExactly(
                        new Value.Text("x"),
                        new Value.Decimal(new BigDecimal("1.5"), null),
                        new Value.Bool(true),
                        new Value.Int(BigInteger.valueOf(-2)));
    }

    @Test
    void takesForcedArmsWithoutEvaluatingTheirConditions() {
        Evaluation rendering = TEMPLATE.render(Map.of(), Map.of(0, 1, 2, 0));

        assertThat(rendering.errors()).isEmpty();
        assertThat(Renderings.text(SOURCE, rendering)).isEqualTo("34");
        assertThat(rendering.armsTaken())
                .containsExactly(new ArmRef(0, 1), new ArmRef(1, 1), new ArmRef(2, 0), new ArmRef(3, 1));
    }

    @Test
    void aFailingConditionTakesTheElse() {
        Evaluation rendering = TEMPLATE.render(Map.of(), Map.of());

        assertThat(rendering.errors()).extracting(TemplateError::message).containsExactly("`b` is undefined");
        assertThat(rendering.armsTaken()).containsExactly(new ArmRef(0, 2), new ArmRef(3, 1));
    }
}
