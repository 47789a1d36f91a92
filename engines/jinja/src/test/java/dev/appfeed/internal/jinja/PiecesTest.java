package dev.appfeed.internal.jinja;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PiecesTest {
    @Test
    void locatesTextAfterWhitespaceControlAndValuesAtTheirTags() {
        Evaluation rendering = Renderings.render("a \n{{- x -}}\n b{% raw %}{{{% endraw %}\n", Map.of());

        assertThat(rendering.pieces())
                .containsExactly(
                        new Piece.Literal(0, 1),
                        new Piece.Printed(new Data.Undefined(), 3, 12, 7, 8, Piece.Form.OPERAND),
                        new Piece.Literal(14, 15),
                        new Piece.Literal(24, 26));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "x.y()", "x | f", "('a' ~ x)", "-x", "x is not defined", "[a or b]", "x[1:]"})
    void anOperandTakesAFilterAsAWhole(String expression) {
        assertThat(printed("{{ " + expression + " }}").form()).isEqualTo(Piece.Form.OPERAND);
    }

    @ParameterizedTest
    @ValueSource(strings = {"'a' ~ x", "a or b", "a if c", "not a", "(a) + (b)", "a == b | f", "a, b"})
    void aCompoundDoesNot(String expression) {
        assertThat(printed("{{ " + expression + " }}").form()).isEqualTo(Piece.Form.COMPOUND);
    }

    @Test
    void aBlockIsTextAtItsOpeningTag() {
        assertThat(printed("{% filter upper %}a{{ 1 }}{% endfilter %}"))
                .isEqualTo(new Piece.Printed(new Data.Text("A1"), 0, 18, 0, 18, Piece.Form.BLOCK));
    }

    @Test
    void aNumberKeepsItsTypedSpellingUntilItIsComputedWith() {
        String source = "{{ n }} {{ n | default(1) }} {{ n + 0 }} {{ n ~ '' }}";

        assertThat(Renderings.text(source, Renderings.render(source, Map.of("n", Renderings.decimal("01.50")))))
                .isEqualTo("01.50 01.50 1.50 1.50");
    }

    @Test
    void aCollectionIsCopiedWhenItIsPrinted() {
        Data printed = printed("{% set l = [none] %}{{ {1: l} }}{% set _ = l.clear() %}")
                .value();

        Data list = new Data.Items(List.of(new Data.None()));
        assertThat(printed).isEqualTo(new Data.Entries(List.of(Map.entry(new Data.Numeric("1"), list))));
    }

    private static Piece.Printed printed(String source) {
        return (Piece.Printed) Renderings.render(source, Map.of()).pieces().get(0);
    }
}
