package dev.appfeed.internal.jinja;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadsTest {
    @Test
    void locatesEachRead() {
        assertThat(Template.parse("a: {{ x.y | default(x) }}").reads())
                .containsExactly(new Read("x", 6, 7, false), new Read("x", 20, 21, false));
    }

    /** A question mark follows an optional read. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            {{ a if b else c }}{{ f(k=d)[e:] is eq g }} => a b c f d e g
            {% if false %}{{ a }}{% elif b %}{% endif %} => a b
            {% set a = a %}{{ a }} => a
            {{ range(n) }} => range? n
            {% for k, v in d if k and loop %}{{ v }}{{ loop }}{% else %}{{ k }}{% endfor %}{{ v }} => d loop k v
            {% if c %}{% set a = 1 %}{% endif %}{{ a }} => c a?
            {% if c %}{% set a = 1 %}{% else %}{% set a = 2 %}{% endif %}{{ a }} => c
            {% if c %}{% set a = 1 %}{% else %}{{ a }}{% endif %} => c a
            {% for i in l %}{% set a = 1 %}{% endfor %}{{ a }} => l a
            {% for i in l %}{{ a }}{% endfor %}{% set a = 1 %} => l
            {% with a = 1, b = a %}{{ b }}{% endwith %}{{ b }} => a b
            {% macro m(p, q=r) %}{{ p ~ q ~ varargs ~ kwargs ~ caller() ~ m() ~ s }}{% endmacro %} => r s
            {% macro m() %}{{ n() ~ a }}{% endmacro %}{% macro n() %}{% endmacro %}{% if c %}{% set a = 1 %}{% endif %} => a? c
            {% call(p) m(a) %}{{ p ~ b }}{% endcall %} => m a b
            {% set ns.a = b %} => ns b
            {% set t = 1 %}{% for i in l %}{% block b %}{{ i ~ t }}{% endblock %}{% endfor %} => l i
            {% from file import a as b %}{{ b }} => file
            """)
    void listsOnlyWhatMayComeFromOutside(String source, String expected) {
        Stream<String> reads = Template.parse(source).reads().stream().map(r -> r.name() + (r.optional() ? "?" : ""));

        assertThat(reads.collect(Collectors.joining(" "))).isEqualTo(expected);
    }

    @Test
    void hasNoneAfterASyntaxError() {
        Template template = Template.parse("{{ a if b }}{{");

        assertThat(template.parsed()).isFalse();
        assertThat(template.reads()).isEmpty();
        assertThat(template.branches()).isEmpty();
    }
}
