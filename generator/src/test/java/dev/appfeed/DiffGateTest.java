package dev.appfeed;

import static dev.appfeed.Reviewing.DESCRIPTION;
import static dev.appfeed.Reviewing.POD;
import static dev.appfeed.Reviewing.TEMPLATE;
import static dev.appfeed.Reviewing.VALUES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.api.DiffRequest;
import dev.appfeed.api.DiffResult;
import dev.appfeed.api.Values;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What a team can tune in a review, what it tries beyond the defaults, and how it keeps the result short. */
class DiffGateTest {
    private static final String ACCEPTED =
            "apps: {wiki: {accepted: {1.1.0: {breaking.volume-removed: The pages are rebuilt.}}}}";

    @TempDir
    Path temp;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rules: {breaking.volume-removed: off}                                                    | true
            apps: {wiki: {rules: {breaking.volume-removed: off}}}                                    | true
            {rules: {breaking.volume-removed: off}, apps: {wiki: {rules: {breaking.volume-removed: on}}}} | false
            apps: {wiki: {accepted: {1.1.0: {breaking.volume-removed: Intended.}}}}                  | true
            apps: {wiki: {accepted: {1.0.0: {breaking.volume-removed: Intended.}}}}                  | false
            apps: {wiki: {accepted: {1.1.0: {breaking.app-removed: Intended.}}}}                     | false
            apps: {wiki: {accepted: {1.1.0: {breaking.volume-removed: true}}}}                       | false
            review: {ignore: ['*']}                                                                  | false
            """)
    void aBreakPassesOnlyIfItIsSwitchedOffOrAccepted(String settings, boolean passes) throws IOException {
        assertThat(gate(lostVolume().write("appfeed.yml", settings)).succeeded())
                .isEqualTo(passes);
    }

    @ParameterizedTest
    @EnumSource(names = {"TEXT", "MARKDOWN", "HTML"})
    void aChangeToTheGateIsShownBeforeTheAcceptedVerdict(DiffResult.Format format) throws IOException {
        Reviewing library = lostVolume().write("appfeed.yml", ACCEPTED);

        assertThat(gate(library).print(format, false))
                .containsSubsequence(
                        "1 accepted",
                        "edits what the review lets pass",
                        "Accepted",
                        "Reason: ",
                        "The pages are rebuilt.");
        assertThat(library.json().findValuesAsText("accepted")).containsOnly("The pages are rebuilt.");
    }

    @Test
    void anAcceptanceDoesNotCoverALaterChange() throws IOException {
        Reviewing library = Reviewing.of(temp, "wiki")
                .bump()
                .write("appfeed.yml", ACCEPTED.replace("volume-removed", "immutable-value"))
                .land();

        assertThat(gate(library.edit(Reviewing.OFFICE_WIKI, "store: main", "store: other"))
                        .succeeded())
                .isFalse();
    }

    @Test
    void anIgnoredPathIsNotShown() throws IOException {
        Reviewing library = Reviewing.of(temp, "wiki")
                .write("appfeed.yml", "review: {ignore: ['spec.containers[*].env']}")
                .land();

        assertThat(library.edit(Reviewing.OFFICE_WIKI, "Front desk", "Back office")
                        .text())
                .contains("+ title: Back office")
                .doesNotContain("env[", "lets pass");
    }

    @Test
    void aTemplateThatNoRenderingShowsIsPrintedUntilValuesReachIt() throws IOException {
        Reviewing library = Reviewing.of(temp, "shop").bump().write("manifests/shop/templates/extra.yaml", """
                {{- if .Values.extra }}
                apiVersion: v1
                kind: Secret
                metadata:
                  name: extra
                stringData:
                  word: made-up-word
                {{- end }}
                """);

        assertThat(library.text())
                .contains(
                        "Template templates/extra.yaml (added), whose change no rendering shows", "+   word: ********")
                .doesNotContain("made-up");
        assertThat(AppFeed.diff(library.request().withValues(Values.none().with("extra", "true")))
                        .print(DiffResult.Format.TEXT, false))
                .contains("Secret extra (added)")
                .doesNotContain("no rendering shows");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            postgres://ann:made-up-word@db/a    | postgres://ann:********@db/a
            java -Ddb.password=made-up-word -x  | java -Ddb.password=******** -x
            run --token made-up-word            | run --token ********
            {"api_key": "made-up-word"}         | ********
            Authorization: Bearer made-up-word  | Bearer ********
            --password=$(PASSWORD)              | --password=$(PASSWORD)
            token = read_token(path)            | token = read_token(path)
            connect(password=args.password)     | connect(password=args.password)
            """)
    void aPasswordWithinATextIsMaskedAndCodeIsNot(String text, String shown) throws IOException {
        Reviewing library = Reviewing.of(temp, "wiki")
                .bump()
                .edit(POD, "      env:\n", "      args: ['" + text + "']\n      env:\n");

        assertThat(library.text()).contains(shown).doesNotContain("made-up-word");
    }

    @Test
    void aSecretOnTheCommandLineReachesNoMessage() throws IOException {
        Reviewing library = Reviewing.of(temp, "shop")
                .bump()
                .write("manifests/shop/templates/extra.yaml", "{{ with .Values.db }}{{ fail .password }}{{ end }}");

        DiffResult result =
                AppFeed.diff(library.request().withValues(Values.none().with("db.password", "made-up-word")));

        assertThat(result.print(DiffResult.Format.JSON, false))
                .contains("placeholder-secret")
                .doesNotContain("made-up-word");
    }

    @Test
    void aValueThatNoChangedAppTakesIsAnError() throws IOException {
        DiffRequest request = lostVolume().request().withValues(Values.none().with("titel", "A"));

        assertThat(Fixtures.text(AppFeed.diff(request).report()))
                .contains("error [value.unknown]", "did you mean \"title\"?");
    }

    @ParameterizedTest
    @CsvSource({"claimName: extra, claimName: other", "'(?s)\\{% if.*', ''"})
    void aLossOnAnotherArmOfAPodBreaks(String old, String now) throws IOException {
        Reviewing library = Reviewing.of(temp);
        Fixtures.app(temp, "wiki", Fixtures.DESCRIPTION + "vars: {keep: {type: checkbox}}\n", """
                apiVersion: v1
                kind: Pod
                metadata: {name: wiki}
                spec:
                  containers:
                    - name: web
                      image: example/wiki:1
                {% if keep %}
                      volumeMounts: [{name: files, mountPath: /files}]
                  volumes: [{name: files, persistentVolumeClaim: {claimName: extra}}]
                {% endif %}
                """);

        library.land().write(POD, Files.readString(temp.resolve(POD)).replaceAll(old, now));

        assertThat(library.text()).containsPattern("\\[breaking.volume-removed].*\"extra\".*when keep");
    }

    @Test
    void validateTriesAChartsSwitches() throws IOException {
        Reviewing.of(temp, "shop")
                .write(
                        "manifests/shop/values.schema.json",
                        "{\"properties\": {\"tls\": {\"type\": \"boolean\"}, \"mail\": {\"type\": \"boolean\"}}}")
                .write(
                        "manifests/shop/templates/extra.yaml",
                        "{{ if .Values.tls }}{{ .Values.no.issuer }}{{ end }}{{ if .Values.mail }}{{ required \"a host\" .Values.host }}{{ end }}");

        assertThat(Fixtures.text(Fixtures.validate(temp)))
                .containsOnlyOnce("warning [chart.switch]")
                .contains("when tls is ticked");
    }

    @Test
    void likeVerdictsAndLabelsAreToldOnceAndImagesComeFirst() throws IOException {
        Reviewing library = Reviewing.of(temp);
        for (String version : new String[] {"1", "2"}) {
            library.land();
            for (String app : new String[] {"a", "b"}) {
                library.write(
                                "manifests/" + app + "/Chart.yaml",
                                "{apiVersion: v2, name: " + app + ", version: " + version + ".0.0}")
                        .write("manifests/" + app + "/templates/all.yaml", """
                                {{- range list "one" "two" }}
                                ---
                                apiVersion: batch/v1
                                kind: CronJob
                                metadata: {name: {{ . }}, labels: {helm.sh/chart: v{{ $.Chart.Version }} } }
                                spec: {jobTemplate: {spec: {template: {spec: {containers: [{name: {{ . }}, image: "example/job:%s", securityContext: {privileged: %s}}]}}}}}
                                {{- end }}
                                """.formatted(version, version.equals("2")));
            }
        }

        assertThat(library.text())
                .containsOnlyOnce("[risk.privileged]")
                .contains(
                        "a, b: the container \"one\" is privileged; likewise \"two\"",
                        "== a 1.0.0 to 2.0.0\nImage example/job:1 to example/job:2\nResources: 2 changed.")
                .containsPattern("(?s)Labels of 2 resources[^@]*\\+ metadata.labels\\[\"helm.sh/chart\"]: v2.0.0")
                .doesNotContainPattern("@ CronJob[^@]*helm.sh/chart");
    }

    @Test
    void aStockPasswordIsMaskedOnlyWhereItIsOne() throws IOException {
        Reviewing library = Reviewing.of(temp, "shop")
                .edit(VALUES, "replicas:", "dbPassword: shop\nreplicas:")
                .land()
                .bump()
                .edit(TEMPLATE, "shop:2.0", "shop:2.1\n          args: ['db://ann:{{ .Values.dbPassword }}@db']");

        assertThat(library.text()).contains("registry.example.org/shop:2.1", "db://ann:********@db");
    }

    @ParameterizedTest
    @CsvSource({"random_hex(16), random_hex(32), true", "session, renamed, true", "Notes for, Pages for, false"})
    void aGeneratedValueThatWouldChangeBreaks(String old, String now, boolean breaks) throws IOException {
        Reviewing library = Reviewing.of(temp, "wiki")
                .edit(DESCRIPTION, "vars:\n", "vars:\n  session: {auto: true, secret: true, default: random_hex(16)}\n")
                .land();

        assertThat(Reviewing.verdicts(library.bump().edit(DESCRIPTION, old, now).json())
                        .contains("breaking.generated-secret"))
                .isEqualTo(breaks);
    }

    private Reviewing lostVolume() throws IOException {
        return Reviewing.of(temp, "wiki").bump().edit(POD, "claimName: wiki-data", "claimName: wiki-pages");
    }

    private static DiffResult gate(Reviewing library) {
        return AppFeed.diff(library.request().withFailOn(Set.of(DiffRequest.FailOn.BREAKING)));
    }
}
