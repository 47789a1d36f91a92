package dev.appfeed;

import static dev.appfeed.Reviewing.DESCRIPTION;
import static dev.appfeed.Reviewing.OFFICE_WIKI;
import static dev.appfeed.Reviewing.POD;
import static dev.appfeed.Reviewing.TEMPLATE;
import static dev.appfeed.Reviewing.VALUES;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.appfeed.api.DiffRequest;
import dev.appfeed.internal.verdict.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each verdict, the nearest change that does not earn it, and what each does to an instance. */
class DiffVerdictsTest {
    /** Edits are triples of a path, a text in it and its replacement. */
    record Case(String name, String verdicts, String effect, List<String> edits) {
        @Override
        public String toString() {
            return name;
        }
    }

    private static final String VARS = "vars:\n";
    private static final String ENV = "      env:\n";
    private static final String SPEC = "  containers:\n";
    private static final String READ_EXTRA = ENV + "        - name: EXTRA\n          value: \"{{ extra }}\"\n";

    @TempDir
    Path temp;

    private static Case when(String name, String verdicts, String effect, String... edits) {
        return new Case(name, verdicts, effect, List.of(edits));
    }

    static List<Case> cases() {
        return List.of(
                when(
                        "a new required variable",
                        "breaking.required-variable breaking.instance-invalid",
                        "unknown",
                        DESCRIPTION,
                        VARS,
                        VARS + "  extra: {required: true}\n",
                        POD,
                        ENV,
                        READ_EXTRA),
                when(
                        "a new required variable with a default",
                        "",
                        "restart",
                        DESCRIPTION,
                        VARS,
                        VARS + "  extra: {required: true, default: x}\n",
                        POD,
                        ENV,
                        READ_EXTRA),
                when(
                        "a new required variable that is generated",
                        "",
                        "restart",
                        DESCRIPTION,
                        VARS,
                        VARS + "  extra: {required: true, default: random_hex(16)}\n",
                        POD,
                        ENV,
                        READ_EXTRA),
                when(
                        "a required variable loses its default",
                        "breaking.required-variable",
                        "none",
                        DESCRIPTION,
                        "    default: Notes\n",
                        ""),
                when(
                        "a variable is removed",
                        "breaking.variable-removed",
                        "none",
                        DESCRIPTION,
                        "  workers: {type: number, default: 2}\n",
                        "",
                        POD,
                        "{{ workers }}",
                        "2"),
                when("a default changes", "", "restart", DESCRIPTION, "default: 2}", "default: 3}"),
                when(
                        "a variable is retyped",
                        "breaking.variable-retyped",
                        "restart",
                        DESCRIPTION,
                        "type: number, default: 2",
                        "type: checkbox, default: true"),
                when(
                        "a variable takes any text",
                        "",
                        "none",
                        DESCRIPTION,
                        "type: number, default: 2",
                        "type: text, default: \"2\""),
                when(
                        "a regexp refuses a stored value",
                        "breaking.variable-narrowed breaking.instance-invalid",
                        "unknown",
                        DESCRIPTION,
                        "^.{1,40}$",
                        "^[A-Za-z]+$"),
                when(
                        "a regexp refuses the old default",
                        "breaking.variable-narrowed",
                        "none",
                        DESCRIPTION,
                        "^.{1,40}$",
                        "^.{6,40}$",
                        DESCRIPTION,
                        "default: Notes",
                        "default: Notebook"),
                when("a regexp still allows every known value", "", "none", DESCRIPTION, "^.{1,40}$", "^.{1,20}$"),
                when(
                        "an immutable value changes",
                        "breaking.immutable-value",
                        "recreate",
                        OFFICE_WIKI,
                        "store: main",
                        "store: other"),
                when("another value changes", "", "restart", OFFICE_WIKI, "Front desk", "Back office"),
                when("a secret comes from elsewhere", "", "restart", OFFICE_WIKI, "WIKI_PASSWORD", "OTHER_PASSWORD"),
                when(
                        "an architecture is removed",
                        "breaking.architecture-removed",
                        "none",
                        DESCRIPTION,
                        "[amd64, arm64]",
                        "[amd64]"),
                when("architectures are reordered", "", "none", DESCRIPTION, "[amd64, arm64]", "[arm64, amd64]"),
                when(
                        "a network is removed",
                        "breaking.network-removed",
                        "restart",
                        DESCRIPTION,
                        "  tap: {type: PORT}\n",
                        ""),
                when(
                        "a network is added",
                        "",
                        "restart",
                        DESCRIPTION,
                        "  tap: {type: PORT}\n",
                        "  tap: {type: PORT}\n  spare: {type: PORT}\n"),
                when(
                        "a volume's claim changes",
                        "breaking.volume-removed",
                        "recreate",
                        POD,
                        "claimName: wiki-data",
                        "claimName: wiki-pages"),
                when("a volume is only called otherwise", "", "restart", POD, "name: data", "name: pages"),
                when(
                        "a volume is declared but no longer mounted",
                        "breaking.volume-removed",
                        "recreate",
                        POD,
                        "      volumeMounts:\n        - {name: data, mountPath: /data}\n",
                        ""),
                when(
                        "only a folder of a volume is mounted",
                        "breaking.volume-removed",
                        "recreate",
                        POD,
                        "mountPath: /data}",
                        "mountPath: /data, subPath: new}"),
                when(
                        "an instance moves to a namespace",
                        "breaking.instance-replaced",
                        "recreate",
                        "environments/office/shop.yml",
                        "app: shop",
                        "app: shop\nnamespace: sales"),
                when(
                        "an instance names the namespace that it had",
                        "",
                        "none",
                        "environments/office/shop.yml",
                        "app: shop",
                        "app: shop\nnamespace: default"),
                when(
                        "an instance is broken",
                        "breaking.instance-invalid",
                        "unknown",
                        OFFICE_WIKI,
                        "values:",
                        "values: ["),
                when(
                        "privileged",
                        "risk.privileged",
                        "restart",
                        POD,
                        ENV,
                        "      securityContext: {privileged: true}\n" + ENV),
                when("not privileged", "", "restart", POD, ENV, "      securityContext: {privileged: false}\n" + ENV),
                when(
                        "privileged on an arm that nothing takes",
                        "risk.privileged",
                        "none",
                        POD,
                        ENV,
                        "{% if title == \"debug\" %}\n      securityContext: {privileged: true}\n{% endif %}\n" + ENV),
                when(
                        "a capability is added",
                        "risk.capability",
                        "restart",
                        POD,
                        ENV,
                        "      securityContext: {capabilities: {add: [NET_ADMIN]}}\n" + ENV),
                when(
                        "a capability is dropped",
                        "",
                        "restart",
                        POD,
                        ENV,
                        "      securityContext: {capabilities: {drop: [NET_RAW]}}\n" + ENV),
                when(
                        "a host path",
                        "risk.host-path",
                        "restart",
                        POD,
                        "  volumes:\n",
                        "  volumes:\n    - {name: etc, hostPath: {path: /etc}}\n"),
                when(
                        "scratch space",
                        "",
                        "restart",
                        POD,
                        "  volumes:\n",
                        "  volumes:\n    - {name: tmp, emptyDir: {}}\n"),
                when("a port is exposed", "risk.port-exposed", "none", DESCRIPTION, "[80/tcp]", "[80/tcp, 22/tcp]"),
                when("a port is closed", "breaking.address-removed", "none", DESCRIPTION, "[80/tcp]", "[]"),
                when(
                        "the VLAN reaches the proxied port",
                        "risk.vlan-unprotected",
                        "none",
                        DESCRIPTION,
                        "port: 8080",
                        "port: 8080\n  protect_from_vlan: false"),
                when(
                        "the default protection is spelled out",
                        "",
                        "none",
                        DESCRIPTION,
                        "port: 8080",
                        "port: 8080\n  protect_from_vlan: true"),
                when(
                        "a variable is no longer secret",
                        "risk.secret-visible",
                        "none",
                        DESCRIPTION,
                        "secret: true",
                        "secret: false"),
                when(
                        "a secret goes on the command line",
                        "risk.secret-visible",
                        "restart",
                        POD,
                        ENV,
                        "      args: [\"{{ password }}\"]\n" + ENV),
                when(
                        "another value goes on the command line",
                        "",
                        "restart",
                        POD,
                        ENV,
                        "      args: [\"{{ title }}\"]\n" + ENV),
                when("a new registry", "risk.new-registry", "restart", POD, "docker.io/example", "ghcr.io/example"),
                when("the same registry, unnamed", "", "restart", POD, "docker.io/example", "example"),
                when("no tag", "risk.unpinned-image", "restart", POD, "wiki:4.1", "wiki"),
                when("a floating tag", "risk.unpinned-image", "restart", POD, "wiki:4.1", "wiki:stable"),
                when(
                        "a floating tag with a digest",
                        "",
                        "restart",
                        POD,
                        "wiki:4.1",
                        "wiki:latest@sha256:" + "a".repeat(64)),
                when("a selector changes", "breaking.immutable-field", "recreate", TEMPLATE, "app: shop", "app: store"),
                when("replicas change", "", "none", VALUES, "replicas: 1", "replicas: 2"),
                when(
                        "a claim shrinks",
                        "breaking.immutable-field",
                        "recreate",
                        TEMPLATE,
                        "storage: 2Gi",
                        "storage: 1500Mi"),
                when(
                        "a claim grows and a default is spelled out",
                        "",
                        "none",
                        TEMPLATE,
                        "storage: 2Gi",
                        "storage: 10Gi",
                        TEMPLATE,
                        "kind: Secret\n",
                        "kind: Secret\ntype: Opaque\n"),
                when(
                        "the host's network",
                        "risk.host-network risk.port-exposed",
                        "restart",
                        TEMPLATE,
                        "    " + SPEC,
                        "      hostNetwork: true\n    " + SPEC),
                when(
                        "not the host's network",
                        "",
                        "restart",
                        TEMPLATE,
                        "    " + SPEC,
                        "      hostNetwork: false\n    " + SPEC),
                when(
                        "a Service leaves the cluster",
                        "risk.port-exposed",
                        "none",
                        TEMPLATE,
                        "type: ClusterIP",
                        "type: NodePort"),
                when(
                        "a Service has another port inside it",
                        "",
                        "none",
                        TEMPLATE,
                        "ports: [{port: 80}]",
                        "ports: [{port: 80}, {port: 81}]"),
                when(
                        "a Secret becomes a ConfigMap",
                        "risk.secret-visible",
                        "restart",
                        TEMPLATE,
                        "kind: Secret",
                        "kind: ConfigMap"),
                when(
                        "a ConfigMap that a pod reads changes",
                        "",
                        "restart",
                        VALUES,
                        "banner: Welcome",
                        "banner: Hello"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aChangeEarnsExactlyItsVerdictsAndItsEffect(Case change) throws IOException {
        var library = Reviewing.of(temp, change.edits().get(0).contains("shop") ? "shop" : "wiki")
                .bump();
        for (int i = 0; i < change.edits().size(); i += 3) {
            library.edit(
                    change.edits().get(i),
                    change.edits().get(i + 1),
                    change.edits().get(i + 2));
        }
        JsonNode review = library.json();

        assertThat(String.join(" ", Reviewing.verdicts(review)))
                .as(review.toPrettyString())
                .isEqualTo(change.verdicts());
        assertThat(review.at("/items/0/instances/0/effect").asText())
                .as(review.toPrettyString())
                .isEqualTo(change.effect());
        assertThat(review.at("/meta/errors").asInt() > 0)
                .isEqualTo(change.effect().equals("unknown"));
    }

    @Test
    void everyVerdictIsTestedAndInTheManual() throws IOException {
        String tested = cases().stream().map(Case::verdicts).collect(Collectors.joining(" "))
                + Files.readString(Path.of("src/test/cases/review/chart-verdicts.txt"))
                + " breaking.app-removed version.not-raised";
        String manual = Files.readString(Path.of("../docs/review.md"));

        assertThat(Verdict.Type.values())
                .allMatch(kind -> tested.contains(kind.id()) && manual.contains("| `" + kind.id() + "` |"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anAppThatIsDeletedOrWithdrawnBreaks(boolean withdrawn) throws IOException {
        var library = Reviewing.of(temp, "wiki");
        Fixtures.app(temp, "other");
        library.land().git.run("rm", "-rq", withdrawn ? "environments" : "manifests/wiki");
        JsonNode review = (withdrawn ? library.write("manifests/wiki/.remove", "") : library).json();

        assertThat(String.join(" ", Reviewing.verdicts(review)))
                .isEqualTo("breaking.app-removed" + (withdrawn ? "" : " breaking.instance-invalid"));
    }

    @Test
    void removingOrAddingAnInstanceIsNeitherBreakingNorARisk() throws IOException {
        var library = Reviewing.of(temp, "wiki");
        Files.move(temp.resolve(OFFICE_WIKI), temp.resolve("environments/office/notes.yml"));
        JsonNode review = library.json();

        assertThat(Reviewing.verdicts(review)).isEmpty();
        assertThat(review.findValuesAsText("effect")).containsExactly("install", "remove");
    }

    @ParameterizedTest
    @CsvSource({"1.0.0,false", "0.9.0,false", "1.0.0-rc1,false", "1.0.0-r1,true", "1.0.1,true"})
    void aChangedRecipeNeedsAHigherVersion(String version, boolean passes) throws IOException {
        var library =
                Reviewing.of(temp, "wiki").edit(POD, "wiki:4.1", "wiki:4.2").edit(DESCRIPTION, "1.0.0", version);

        assertThat(library.diff().succeeded()).isEqualTo(passes);
        assertThat(Reviewing.verdicts(library.json())).isEqualTo(passes ? List.of() : List.of("version.not-raised"));
    }

    @ParameterizedTest
    @CsvSource({"Notes for,Pages for,CHANGE", "[80/tcp],'[80/tcp, 22/tcp]',RISK", "'amd64, arm64',amd64,BREAKING"})
    void eachThresholdIncludesTheGraverOnes(String old, String now, DiffRequest.FailOn least) throws IOException {
        var library = Reviewing.of(temp, "wiki").edit(DESCRIPTION, old, now);
        if (least != DiffRequest.FailOn.CHANGE) {
            library.bump();
        }

        assertThat(library.diff().succeeded()).isTrue();
        for (DiffRequest.FailOn threshold : DiffRequest.FailOn.values()) {
            assertThat(AppFeed.diff(library.request().withFailOn(Set.of(threshold)))
                            .succeeded())
                    .isEqualTo(threshold.compareTo(least) < 0);
        }
    }

    @Test
    void withdrawingTheLibrarysVersionBreaksAndAnOlderOneDoesNot() throws IOException {
        var library = Reviewing.of(temp, "wiki");
        assertThat(Reviewing.verdicts(library.write("appfeed.yml", "apps: {wiki: {withdrawn: [1.0.0]}}")
                        .json()))
                .containsExactly("breaking.app-removed");
        assertThat(Reviewing.verdicts(library.write("appfeed.yml", "apps: {wiki: {withdrawn: [0.9.0]}}")
                        .json()))
                .isEmpty();
    }

    @Test
    void anOlaresAppsPermissionsAndItsPlatformsPasswordsAreReviewed() throws IOException {
        var library = Reviewing.of(temp);
        Fixtures.copy(Path.of("../manifests/n8n"), temp.resolve("manifests/n8n"));
        library.land()
                .edit("manifests/n8n/OlaresManifest.yaml", "permission:\n", "permission:\n  userData: [Home]\n")
                .write(
                        "manifests/n8n/templates/map.yaml",
                        "apiVersion: v1\nkind: ConfigMap\nmetadata: {name: map}\ndata: {db: {{ .Values.postgres.password | quote }} }\n");

        assertThat(library.text()).contains("[risk.secret-visible] n8n").containsOnlyOnce("permission.userData");
    }
}
