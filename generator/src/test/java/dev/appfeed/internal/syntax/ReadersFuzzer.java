package dev.appfeed.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.appfeed.api.Severity;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.SourceText;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Scalar;
import dev.appfeed.internal.syntax.yaml.Sequence;
import dev.appfeed.internal.syntax.yaml.YamlReader;
import dev.appfeed.internal.syntax.yaml.YamlWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Any bytes give nodes or a problem that can be printed, and the nodes can be written as YAML and read back. */
class ReadersFuzzer {
    @FuzzTest
    void yaml(byte[] input) {
        read(input, YamlReader::read);
    }

    @FuzzTest
    void json(byte[] input) {
        read(input, JsonReader::read);
    }

    @FuzzTest
    void toml(byte[] input) {
        read(input, TomlReader::read);
    }

    @FuzzTest
    void dotEnv(byte[] input) {
        read(input, DotEnvReader::read);
    }

    private static void read(byte[] input, BiFunction<SourceText, Problems, Optional<Node>> reader) {
        var problems = new Problems();
        Optional<Node> root = TextDecoder.decode("file", input, input.length % 2 == 0, problems)
                .flatMap(text -> reader.apply(text, problems));

        assertThat(root.isPresent() || problems.size() > 0).isTrue();
        problems.list()
                .forEach(problem -> problem.toDiagnostic(Severity.ERROR, null).toText(false));
        root.ifPresent(ReadersFuzzer::readsBack);
    }

    private static void readsBack(Node root) {
        String written = YamlWriter.write(root);
        var problems = new Problems();
        Optional<Node> again = YamlReader.read(new SourceText("written", written, false), problems);

        assertThat(problems.list()).as(written).isEmpty();
        assertThat(again.map(ReadersFuzzer::meaning)).as(written).contains(meaning(root));
    }

    private static List<?> meaning(Node node) {
        if (node instanceof Mapping map) {
            return List.of(
                    "map",
                    map.entries().stream()
                            .map(entry -> List.of(entry.name(), meaning(entry.value())))
                            .toList());
        }
        if (node instanceof Sequence list) {
            return List.of(
                    "list", list.items().stream().map(ReadersFuzzer::meaning).toList());
        }
        var scalar = (Scalar) node;
        return scalar.number()
                .<List<?>>map(number -> List.of(number.stripTrailingZeros()))
                .orElseGet(() -> List.of(scalar.type(), scalar.canonicalText()));
    }
}
