package dev.appfeed.internal.helm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;

/** What appfeed reads of a chart, and of Helm's answers, by itself. Helm is not run. */
class HelmFuzzer {
    private static final int MAX_BYTES = 1 << 16;
    private static final SortedMap<String, byte[]> FILES = Charts.chart(
            "templates/a.yaml",
            "é: {{ .b }}\n",
            "charts/s/Chart.yaml",
            Charts.metadata("s"),
            "charts/s/templates/c",
            "");
    /** The start of an answer in which Helm came to the trigger. */
    private static final String TRIGGERED =
            "YAML parse error on c/" + DebugDump.withTrigger(new TreeMap<>()).firstKey();

    /** The first line is a path, and the rest are the rules. */
    @FuzzTest
    void helmIgnore(byte[] input) {
        String[] parts = new String(input, UTF_8).split("\n", 2);
        HelmIgnore rules;
        try {
            rules = HelmIgnore.parse(parts[parts.length - 1]);
        } catch (IllegalArgumentException refused) {
            assertThat(refused).hasMessageContaining("the rule");
            return;
        }
        assertThat(rules.excludes(parts[0]) || !rules.ignores(parts[0], false)).isTrue();
    }

    /** Words are where they are said to be, and rewriting them moves no line. */
    @FuzzTest
    void template(byte[] input) {
        String source = new String(input, UTF_8);
        var files = new TreeMap<>(Map.of("t", input));

        assertThat(TemplateWords.of(source))
                .allMatch(word -> source.startsWith(word.text(), word.start()) && word.end() <= word.commandEnd());
        assertThat(List.of(
                        KeyGuards.insert(source),
                        new String(new Placeholders(files, path -> true).files().get("t"), UTF_8)))
                .allMatch(rewritten -> rewritten.split("\n", -1).length == source.split("\n", -1).length);
    }

    @FuzzTest
    void error(byte[] input) {
        HelmResult.Failure failure =
                HelmErrors.read(DebugDump.errorOf(new String(input, UTF_8)), new ChartFiles(FILES));

        assertThat(Math.min(failure.line(), failure.column())).isNotNegative();
    }

    @FuzzTest
    void dump(byte[] input) {
        RawHelmOutput rendered = DebugDump.read(TRIGGERED + new String(input, UTF_8), new ChartFiles(FILES))
                .orElseThrow();

        for (RawHelmOutput.Template template : rendered.templates()) {
            assertThat(FILES).containsKey(template.path());
            List<Document> documents = Manifests.split(template.text()).stream()
                    .map(yaml -> new Document(template.path(), yaml, false))
                    .toList();
            assertThat(documents).containsAll(Manifests.inInstallOrder(documents));
        }
    }

    /** The input is the tar, as few changes to a gzip stream get past its checksum. */
    @FuzzTest
    void archive(byte[] input) throws IOException {
        var tgz = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(tgz)) {
            gzip.write(input);
        }
        try {
            SortedMap<String, byte[]> files = ChartArchive.unpack(tgz.toByteArray(), MAX_BYTES);
            assertThat(files.keySet()).allMatch(ChartArchive::staysInside);
            assertThat(files.values().stream()
                            .mapToInt(content -> content.length)
                            .sum())
                    .isLessThan(MAX_BYTES);
        } catch (ArchiveException refused) {
            assertThat(refused).hasMessageContaining("archive");
        }
    }
}
