package dev.appfeed.internal.jinja;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TemplateErrorsTest {
    private static final String SECRET = "hunter2";
    private static final Map<String, Value> VARIABLES =
            Map.of("s", new Value.Text(SECRET), "n", Renderings.decimal("3"), "u", new Value.Unknown());

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            a {{ s => SYNTAX => {{ => `{{` is never closed
            {{ s | }} => SYNTAX => }} => expected a name but found `}}`
            {{ “a” }} => SYNTAX => “ => unexpected character `“`
            {{ f(1 }} => SYNTAX => ( => `(` is never closed
            {% if s %}{% for a in s %}{% endfor %} => SYNTAX => {% if s %} => `if` is never closed
            {% for a in s %}{% endif %} => SYNTAX => endif => unexpected `endif` inside `for`
            {% if s %}{% endfi %} => UNKNOWN_NAME => endfi => there is no tag `endfi` in Jinja2
            {% trans %}a{% endtrans %} => UNKNOWN_NAME => trans => there is no tag `trans` in Jinja2
            {% if false %}{{ s | uper }}{% endif %} => UNKNOWN_NAME => uper => there is no filter `uper` in Jinja2
            {{ s is blank }} => UNKNOWN_NAME => blank => there is no test `blank` in Jinja2
            {{ s | map("uper") | list }} => UNKNOWN_NAME => "uper" => there is no filter `uper` in Jinja2
            {% import "a" as b %}{{ b.c() }} => OTHER_FILE => {% import "a" as b %} => `import` needs another file, but a controller gets only this one
            {{ "a" ~ range(n) }} => TYPE => range(n) => `range` needs an integer, not a decimal number
            {{ s.trim() }} => TYPE => s.trim() => text has no method `trim`
            {{ [s + 1] }} => TYPE => s + 1 => cannot apply `+` to text and an integer
            {% for a in n %}{% endfor %} => TYPE => n => a decimal number has no items to go through
            {% for a in s %}{{ 1 / (n - 3) }}{% endfor %} => VALUE => 1 / (n - 3) => division by zero
            {{ s.split(":")[1].upper() }} => VALUE => s.split(":")[1].upper() => `s.split(":")[1]` is undefined
            {% set a, b = s.split(":") %}{{ a + b }} => VALUE => {% set a, b = s.split(":") %} => too few items to unpack into 2
            {{ s | map("upper") }} => UNSUPPORTED => s | map("upper") => appfeed does not support printing a generator
            """)
    void reportsOneErrorAtItsCause(String source, TemplateError.Kind kind, String place, String message) {
        TemplateError error = Renderings.onlyError(source, VARIABLES);

        assertThat(error.kind()).isEqualTo(kind);
        assertThat(source.substring(error.start(), error.end())).isEqualTo(place);
        assertThat(error.message()).isEqualTo(message);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            {{ range(n) }} => count | int
            {{ n * 0.5 }} => | float
            {{ s.trim() }} => s | trim
            {{ s | select }} => | list
            {% break %} => extension
            {{ ‘a’ }} => straight quotes
            {% if s = 1 %} => ==
            """)
    void suggestsAFix(String source, String fix) {
        assertThat(Renderings.onlyError(source, VARIABLES).hint()).contains(fix);
    }

    @Test
    void givesTheKnownNamesBesideAnUnknownOne() {
        TemplateError error = Renderings.onlyError("{{ s | uper }}", VARIABLES);

        assertThat(error.unknownName()).isEqualTo("uper");
        assertThat(error.knownNames()).contains("upper").doesNotContain("defined");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{{ s | random }}",
                "{{ lipsum() }}",
                "{{ s.__class__ }}",
                "{{ s | attr('__len__') }}",
                "{{ '{0.__class__}'.format(s) }}",
                "{{ s.encode() }}",
                "{{ n.real }}",
                "{{ self }}",
                "{{ s.upper }}",
                "{{ namespace() ~ '' }}",
                "{{ 'inf' | float }}",
                "{{ 2 ** 0.3 }}",
                "{{ (-2) ** (n | int) }}",
                "{{ s is sameas s }}",
                "{{ (s | tojson).upper() }}",
                "{{ {}.keys() - {}.keys() }}",
                "{% autoescape true %}{% endautoescape %}",
                "{% set l = [] %}{% set _ = l.append(l) %}{{ l }}",
                "{% set x = namespace() %}{% with %}{% macro m() %}{{ s }}{% endmacro %}{% set x.m = m %}{% endwith %}{{ x.m() }}"
            })
    void refusesWhatItCannotMatch(String source) {
        assertThat(Renderings.onlyError(source, VARIABLES).kind()).isEqualTo(TemplateError.Kind.UNSUPPORTED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{}[s].a",
                "[1] | map(s) | list",
                "[1] | select(s, 1) | list",
                "[1] | map(attribute=s ~ '.a') | list",
                "1 | round(0, s)",
                "1 | int(**{s: 1})",
                "('{' ~ s ~ '}').format()",
                "('%(' ~ s ~ ')s') % {}",
                "{}.pop(s)",
                "s.index(s ~ s)"
            })
    void neverQuotesAValue(String expression) {
        assertThat(Renderings.onlyError("{{ " + expression + " }}", VARIABLES).toString())
                .doesNotContain(SECRET);
    }

    @Test
    void goesOnAfterAnErrorWithoutACascade() {
        String source = "{% set a = 1 / 0 %}{{ a + 1 }} {% if a %}x{% else %}y{% endif %} {% for i in a %}z{% endfor %}"
                + "{% set ns = namespace() %}{% set ns.v = a %}{{ ns.v.w }} {% macro m() %}{{ a }}{% endmacro %}"
                + "{{ m() + 1 }} {{ u.v }} {{ -s }} end";

        Evaluation rendering = Renderings.render(source, VARIABLES);

        assertThat(Renderings.text(source, rendering)).isEqualTo("? y ? ? ? ? end");
        assertThat(rendering.errors())
                .extracting(f -> source.substring(f.start(), f.end()))
                .containsExactly("1 / 0", "-s");
    }
}
