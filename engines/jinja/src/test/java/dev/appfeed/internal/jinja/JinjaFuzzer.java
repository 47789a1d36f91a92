package dev.appfeed.internal.jinja;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** Any text gives output or located errors. */
class JinjaFuzzer {
    private static final Map<String, Value> VARIABLES = Map.of(
            "name", new Value.Text("web app"),
            "unicode", new Value.Text("é😀ß z"),
            "yes", new Value.Bool(true),
            "count", Renderings.decimal("3"),
            "ratio", Renderings.decimal("1.50"),
            "lost", new Value.Unknown());

    static Stream<byte[]> recorded() throws IOException {
        return RecordedResultsTest.recorded().stream()
                .map(recorded -> recorded.source().getBytes(UTF_8));
    }

    @MethodSource("recorded")
    @FuzzTest // Jazzer fuzzes only if this comes last.
    void template(byte[] input) {
        String source = new String(input, UTF_8);
        Template template = Template.parse(source);
        var errors = new ArrayList<>(template.errors());
        if (template.parsed()) {
            errors.addAll(template.render(VARIABLES, Map.of()).errors());
            if (!template.branches().isEmpty()) {
                errors.addAll(template.render(VARIABLES, Map.of(0, 0)).errors());
            }
        }
        assertThat(template.parsed() || !errors.isEmpty()).isTrue();
        assertThat(errors)
                .allMatch(
                        error -> 0 <= error.start() && error.start() <= error.end() && error.end() <= source.length());
    }
}
