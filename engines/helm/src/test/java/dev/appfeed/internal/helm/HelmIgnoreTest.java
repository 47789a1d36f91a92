package dev.appfeed.internal.helm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HelmIgnoreTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            *.bak,        docs/a.bak,           true
            *.bak,        a.bak.txt,            false
            /a.txt,       a.txt,                true
            /a.txt,       docs/a.txt,           false
            docs/*.md,    docs/a.md,            true
            docs/*.md,    docs/old/a.md,        false
            docs/*.md,    x/docs/a.md,          false
            docs/,        x/docs/a.md,          true
            docs/,        docs,                 false
            a?[b-d][^x],  a1cy,                 true
            a?[b-d][^x],  a1cx,                 false
            [!a],         a,                    true
            \\*,          a,                    false
            {a},          {a},                  true
            *a*b,         xaxbxb,               true
            !*.yaml,      a.txt,                true
            !*.yaml,      a.yaml,               false
            !*.yaml,      templates/a.yaml,     true
            x*[,          x,                    false
            '# a',        '# a',                false
            '',           templates/.a,         true
            '',           templates/x/.a,       false
            """)
    void excludes(String rule, String file, boolean excluded) {
        assertThat(HelmIgnore.parse("\uFEFF " + rule + "\r\n").excludes(file)).isEqualTo(excluded);
    }

    @Test
    void aNegatedRuleBringsNothingBack() {
        assertThat(HelmIgnore.parse("*.md\n!README.md").ignores("README.md", false))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"docs/**", "[a", "[]", "[a-]", "a\\", "a*["})
    void refusesWhatHelmRefuses(String rule) {
        assertThatThrownBy(() -> HelmIgnore.parse(rule))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(rule);
    }

    @Test
    void aFloodOfRulesIsRefused() {
        assertThatThrownBy(() -> HelmIgnore.parse("*.a\n".repeat(5000))).hasMessageContaining("limit of 16 KiB");
    }
}
