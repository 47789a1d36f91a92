package dev.appfeed.internal.helm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.internal.helm.HelmResult.Failure;
import dev.appfeed.internal.helm.HelmResult.Kind;
import dev.appfeed.internal.helm.TextResult.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(SharedHelm.class)
class TextEvaluationTest {
    private static final String DATA = "{site: {name: Zoë, note: null}, nodes: [{id: 7}]}";

    private final Helm helm;

    TextEvaluationTest(Helm helm) {
        this.helm = helm;
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " \n", "  a: b: c\r\n---\n# Source: text/templates/_text\n\n"})
    void keepsTextExactly(String text) {
        assertThat(helm.evaluate(text, "", true, true)).isEqualTo(new Text(text, false));
    }

    @Test
    void readsAMissingKeyAsEmptyUnlessStrict() {
        assertThat(helm.evaluate("[{{ .site.city }}]", DATA, false, true)).isEqualTo(new Text("[]", false));
    }

    @Test
    void acceptsKeysThatExistWhenStrict() {
        String template = "{{ range $node := .nodes }}{{ .id }}{{ $node.id }} {{ $.site.name }}{{ end }}"
                + "{{ .site.note }} {{ $t := now }}{{ $t.Format \"2006\" }} {{ .5 }}{{ if false }}{{ .unread }}{{ end }}";

        assertThat(helm.evaluate(template, DATA, true, true)).isEqualTo(new Text("77 Zoë 2000 0.5", false));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            é {{ .site.city }}                       => UNKNOWN_KEY      => 6  => key ".site.city" not defined
            {{ .place.name | default "x" }}          => UNKNOWN_KEY      => 4  => key ".place" not defined
            {{ range $n := .nodes }}{{ $n.ip }}{{ end }} => UNKNOWN_KEY  => 28 => key "$n.ip" not defined
            {{ .site.name                            => UNCLOSED_ACTION  => 0  => unclosed action
            {{ .site.name | shout }}                 => UNKNOWN_FUNCTION => 0  => function "shout" not defined
            {{ .site.name }} {{ index .nodes 3 }}    => TEMPLATE         => 21 => error calling index: index out of range: 3
            {{ .site.name }} {{ required "Say" "" }} => TEMPLATE         => 21 => say
            """)
    void tellsErrorsApart(String line, Kind kind, int column, String message) {
        assertThat(helm.evaluate("first\n" + line + "\n", DATA, true, true))
                .isEqualTo(new Failure(kind, null, 2, column, message));
    }
}
