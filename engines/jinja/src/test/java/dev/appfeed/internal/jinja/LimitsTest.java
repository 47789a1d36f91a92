package dev.appfeed.internal.jinja;

import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.internal.jinja.python.Budget;
import dev.appfeed.internal.jinja.syntax.Parser;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
    private static final Map<String, Value> VARIABLES = Map.of("huge", Renderings.decimal("1e999999"));

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            {{ "a" * 10**10 }} => 32 MiB
            {{ [1] * 10**10 }} => 32 MiB
            {{ "a" | center(10**9) }} => 32 MiB
            {{ "%999999999999d" % 1 }} => 32 MiB
            {{ "{:999999999}".format(1) }} => 32 MiB
            {{ ("a" * 10**5).replace("a", "b" * 10**5) }} => 32 MiB
            {{ [1] | batch(10**9, 0) | list }} => 32 MiB
            {{ [1] | slice(10**9) | list }} => 32 MiB
            {{ 9 ** (9 ** 9) }} => 4000 digits
            {{ 1.5 | round(10**9) }} => 4000 digits
            {{ huge + 1 }} => 4000 digits
            {{ huge | int }} => 4000 digits
            {{ range(10**12) | sum }} => million steps
            {% for a in range(10**6) %}{% for b in range(10**6) %}{% endfor %}{% endfor %} => million steps
            {{ ("a" * 10**6 ~ "b") in "a" * 10**7 }} => million steps
            {% macro m() %}{{ m() }}{% endmacro %}{{ m() }} => nested deeper
            {% macro m(a=m()) %}{% endmacro %}{{ m() }} => nested deeper
            {% for a in [1] recursive %}{{ loop([1]) }}{% endfor %} => nested deeper
            {% set l = [] %}{% set _ = l.append(l) %}{{ l | string }} => nested deeper
            {% set l = [] %}{% set _ = l.append(l) %}{{ l | tojson }} => nested deeper
            {% set l = [] %}{% set _ = l.append(l) %}{{ [l, l] | sort }} => nested deeper
            """)
    void stopsAndNamesTheLimit(String source, String limit) {
        assertLimit(source, limit);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            "a" => ns.v ~ ns.v => 99 => ns.v => 32 MiB
            3 => ns.v * ns.v => 99 => ns.v => 4000 digits
            1 => [ns.v, ns.v] => 90 => ns.v => 32 MiB
            1 => (ns.v, ns.v) => 90 => {ns.v: 1} => 32 MiB
            1 => [ns.v, ns.v] => 90 => ns.v == ns.v => million steps
            1 => [ns.v] => 9999 => ns.v => nested deeper
            [1] => ns.v | select => 9999 => ns.v | list => nested deeper
            """)
    void stopsAValueThatGrowsInALoop(String seed, String step, int rounds, String use, String limit) {
        assertLimit(
                "{% set ns = namespace(v=" + seed + ") %}{% for i in range(" + rounds + ") %}{% set ns.v = " + step
                        + " %}{% endfor %}{{ " + use + " }}",
                limit);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            {{ => ( => nested deeper
            {{ => - => nested deeper
            {{ => not => nested deeper
            {{ => 1 if 1 else => nested deeper
            {{ 1 => + 1 => chains more
            {{ 1 => | abs => chains more
            a => {% if 1 %} => nested deeper
            a => {% for a in b %} => loops are nested
            {% if 1 %} => {% elif 1 %} => more arms
            """)
    void refusesDeepSource(String start, String repeated, String limit) {
        assertLimit(start + (" " + repeated).repeat(10_000) + " }}", limit);
    }

    @Test
    void refusesASourceThatWouldFillTheMemory() {
        assertLimit("{{ a }}".repeat(200_000), "more tokens");
        assertLimit("{{ 1 if (2 if '" + "a".repeat(600_000) + "') }}", "conditions have more characters");
    }

    @Test
    void theClockStopsARenderingThatTheStepsDoNot() {
        AtomicLong clock = new AtomicLong();
        LongSupplier fastClock = () -> clock.addAndGet(Duration.ofSeconds(4).toNanos());

        assertThat(renderingErrors("{% for i in range(100000) %}{% endfor %}", fastClock))
                .extracting(TemplateError::message)
                .containsExactly("rendering takes longer than the limit of 10 seconds");
    }

    /** The clock stands still, so that a busy machine hits the same limit as an idle one. */
    private static void assertLimit(String source, String limit) {
        Template template = Template.parse(source);
        List<TemplateError> errors = template.parsed() ? renderingErrors(source, () -> 0) : template.errors();

        assertThat(errors).extracting(TemplateError::kind).containsExactly(TemplateError.Kind.LIMIT);
        assertThat(errors.get(0).message()).contains(limit);
    }

    private static List<TemplateError> renderingErrors(String source, LongSupplier nanoClock) {
        Program program = Program.analyse(source, new Parser(source).parse());
        return new Run(program, VARIABLES, Map.of(), new Budget(nanoClock))
                .render()
                .errors();
    }
}
