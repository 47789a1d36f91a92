package dev.appfeed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.api.DiffResult;
import dev.appfeed.api.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The verdicts on charts and Olares apps, each beside its near miss. The cases are in {@code chart-verdicts.txt}. */
class DiffChartVerdictsTest {
    private static final String MANIFEST = """
            olaresManifest.version: 0.12.0
            olaresManifest.type: app
            apiVersion: v3
            metadata: {name: web, title: Web, description: Serves., icon: "https://example.org/a.png", version: VERSION, categories: [Utilities]}
            spec: {versionName: "1", supportArch: [amd64], BUDGET}
            workloadReplicas: {web: 1}
            options: {dependencies: [{name: olares, type: system, version: ">=1.12.6-0"}], OPTIONS}
            entrances: [{name: web, title: Web, host: web, port: 80, ENTRANCE}, MORE]
            permission: {appData: true, PERMISSION}
            TOP
            """;
    private static final String AMOUNTS =
            "requiredCpu: 100m, limitedCpu: 1, requiredMemory: 64Mi, limitedMemory: 1Gi, requiredDisk: 1Gi, limitedDisk: 2Gi";
    private static final String DEPLOYMENT = """
            apiVersion: apps/v1
            kind: Deployment
            metadata: {name: web}
            spec:
              selector: {matchLabels: {app: web}}
              template:
                metadata: {labels: {app: web}}
                spec: {containers: [{name: web, image: "IMAGE", CONTAINER}], POD}
            """;

    private static AppFeedSession appfeed;

    @TempDir
    Path temp;

    record Case(String name, String verdicts, List<String> lines) {
        @Override
        public String toString() {
            return name;
        }
    }

    @BeforeAll
    static void open() {
        appfeed = AppFeed.openSession();
    }

    @AfterAll
    static void close() {
        appfeed.close();
    }

    static List<Case> cases() throws IOException {
        return Stream.of(Files.readString(Path.of("src/test/cases/review/chart-verdicts.txt"))
                        .split("\n\n"))
                .skip(1)
                .map(block -> {
                    List<String> lines = block.lines().toList();
                    String[] title = lines.get(0).split(" =>", -1);
                    return new Case(title[0], title[1].strip(), lines.subList(1, lines.size()));
                })
                .toList();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aChangeEarnsExactlyItsVerdicts(Case change) throws IOException {
        Reviewing library = Reviewing.of(temp);
        write(library, change, '-', "1.0.0").land();
        write(library, change, '+', "1.1.0");

        DiffResult result = appfeed.diff(library.request(), Progress.NONE);

        String review = result.print(DiffResult.Format.TEXT, false) + Fixtures.text(result.report());
        assertThat(review).doesNotContain("That commit has", "error [");
        assertThat(result.verdicts().stream().map(DiffResult.Verdict::id).collect(Collectors.joining(" ")))
                .as(review)
                .isEqualTo(change.verdicts());
    }

    private static Reviewing write(Reviewing library, Case change, char side, String version) throws IOException {
        List<String> lines = change.lines().stream()
                .map(line -> line.replaceAll("«(.*?)\\|(.*?)»", side == '-' ? "$1" : "$2"))
                .filter(line -> line.charAt(0) == side || line.charAt(0) == ' ')
                .map(line -> line.substring(2))
                .toList();
        String template = Stream.concat(
                        Stream.of(filled(DEPLOYMENT, lines, "IMAGE example/web:2.4.0", "CONTAINER ", "POD ")),
                        lines.stream().filter(line -> line.startsWith("{")))
                .collect(Collectors.joining("\n---\n"));
        if (change.name().startsWith("Olares")) {
            library.write(
                    "manifests/web/OlaresManifest.yaml",
                    filled(
                                    MANIFEST,
                                    lines,
                                    "VERSION " + version,
                                    "BUDGET AMOUNTS",
                                    "OPTIONS ",
                                    "ENTRANCE ",
                                    "MORE ",
                                    "PERMISSION ",
                                    "TOP ")
                            .replace("AMOUNTS", AMOUNTS));
        }
        return library.write("manifests/web/Chart.yaml", "apiVersion: v2\nname: web\nversion: " + version)
                .write("manifests/web/values.yaml", filled("VALUES", lines, "VALUES {}"))
                .write("manifests/web/values.schema.json", filled("SCHEMA", lines, "SCHEMA {}"))
                .write("manifests/web/ci/a-values.yaml", filled("TEST", lines, "TEST {}"))
                .write("manifests/web/templates/all.yaml", template);
    }

    /** Each slot is its word and its usual text, which a line that starts with that word replaces. */
    private static String filled(String text, List<String> lines, String... slots) {
        String result = text;
        for (String slot : slots) {
            String word = slot.substring(0, slot.indexOf(' ') + 1);
            String line = lines.stream()
                    .filter(given -> given.startsWith(word))
                    .findFirst()
                    .orElse(slot);
            result = result.replace(word.strip(), line.substring(word.length()));
        }
        return result;
    }
}
