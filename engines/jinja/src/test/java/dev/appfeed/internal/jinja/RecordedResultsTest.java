package dev.appfeed.internal.jinja;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares with results that record.py took from Python's Jinja2. */
class RecordedResultsTest {
    private static final String RESULT_MARK = "  => ";
    private static final ObjectMapper JSON = new ObjectMapper();

    private static final Map<String, Value> VARIABLES = Map.of(
            "name", new Value.Text("web app"),
            "empty", new Value.Text(""),
            "port", new Value.Text("8080"),
            "hosts", new Value.Text("a.example, B.example,c.example"),
            "unicode", new Value.Text("é😀ß z"),
            "yes", new Value.Bool(true),
            "no", new Value.Bool(false),
            "count", Renderings.decimal("3"),
            "ratio", Renderings.decimal("1.50"),
            "minus", Renderings.decimal("-7"));

    /** The result is null if Jinja2 raised an error. */
    record Recorded(String source, @Nullable String result) {}

    static List<Recorded> recorded() throws IOException {
        List<String> lines;
        try (InputStream in = RecordedResultsTest.class.getResourceAsStream("recorded.txt")) {
            lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
        }
        List<Recorded> cases = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.startsWith("expr ") || line.startsWith("tmpl ")) {
                String text = line.substring(line.indexOf(' ') + 1);
                String result = lines.get(i + 1).substring(RESULT_MARK.length());
                cases.add(new Recorded(
                        line.startsWith("expr ") ? "{{ [" + text + "] | string }}" : text.replace('⏎', '\n'),
                        result.equals("error") ? null : JSON.readValue(result, String.class)));
            }
        }
        return cases;
    }

    @ParameterizedTest
    @MethodSource("recorded")
    void givesWhatJinja2Gives(Recorded recorded) {
        String source = recorded.source();
        List<TemplateError> errors = Renderings.errors(source, VARIABLES);

        if (recorded.result() == null) {
            assertThat(errors).isNotEmpty();
        } else {
            assertThat(errors).isEmpty();
            assertThat(Renderings.text(source, Renderings.render(source, VARIABLES)))
                    .isEqualTo(recorded.result());
        }
    }

    @Test
    void everyErrorOfATemplateCutShortLiesInsideIt() throws IOException {
        for (Recorded recorded : recorded()) {
            for (int length = 0; length < recorded.source().length(); length++) {
                String source = recorded.source().substring(0, length);
                for (TemplateError error : Renderings.errors(source, VARIABLES)) {
                    assertThat(List.of(0, error.start(), error.end(), length))
                            .as(source)
                            .isSorted();
                }
            }
        }
    }
}
