package dev.appfeed.internal.kind.olares;

import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.internal.problem.SourceText;
import org.junit.jupiter.api.Test;

class TracedTemplateTest {
    @Test
    void tellsEqualLinesOfTwoBranchesApart() {
        var template = traced("spec:\n{{- if .x }}\n  cpu: 1\n{{- else }}\n  cpu: 1\n{{- end }}\n");
        String elseBranch = template.marked().replaceAll("(?s)\n\\{\\{- if.*else }}|\n\\{\\{- end }}", "");

        TracedTemplate.Output output = template.trace(elseBranch);

        assertThat(output.text()).isEqualTo("spec:\n  cpu: 1\n");
        int value = output.text().indexOf('1');
        assertThat(output.origin().of(value, value + 1).line()).isEqualTo(5);
        assertThat(output.origin().of(value, value + 1).text()).isEqualTo("1");
    }

    @Test
    void marksNeitherActionsNorNamedTemplates() {
        String text = "{{ \"}} a\" }} {{/* }} b */}} {{ `}} c` }}\n{{ define \"d\" }}{{ if .x }}e{{ end }}f{{ end }}";

        assertThat(traced(text + "g").marked()).startsWith(text).isNotEqualTo(text + "g");
    }

    private static TracedTemplate traced(String text) {
        return new TracedTemplate(new SourceText(ManifestFile.NAME, text, false));
    }
}
