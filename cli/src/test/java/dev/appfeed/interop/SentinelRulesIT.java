package dev.appfeed.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.appfeed.AppFeed;
import dev.appfeed.api.Diagnostic;
import dev.appfeed.api.Library;
import dev.appfeed.api.Report;
import dev.appfeed.api.Severity;
import dev.appfeed.api.ValidateRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

/** Which apps the newest sentinelc-appfeed and appfeed accept. docs/migrating.md explains where they differ. */
@Interop(Tool.SENTINELC_6)
class SentinelRulesIT {

    @TempDir
    Path temp;

    @Test
    void everyPodFixture() throws IOException {
        var lines = new ArrayList<String>();
        for (String group : TestLibrary.names(TestLibrary.CASES)) {
            for (String name : TestLibrary.names(TestLibrary.CASES.resolve(group))) {
                TestLibrary library = TestLibrary.copyOf(
                                TestLibrary.CASES.resolve(group).resolve(name), temp.resolve(group + "-" + name))
                        .withOnlyPodApps();
                compare(library).forEach(line -> lines.add(group + "/" + name + "/" + line));
            }
        }

        Path golden = Path.of("src/test/resources/sentinelc-verdicts.txt");
        if (Boolean.getBoolean("golden.update")) {
            Files.write(golden, lines);
        }
        assertThat(lines).containsExactlyElementsOf(Files.readAllLines(golden));
    }

    /** A line for each app with both verdicts, and for each field of the feed that differs where both accept it. */
    private static List<String> compare(TestLibrary library) throws IOException {
        Files.deleteIfExists(library.root().resolve("appfeed.yml"));

        var lines = new ArrayList<String>();
        for (String app : library.apps()) {
            List<String> errors = errors(library, app);
            String verdict = verdict(library, app, errors);
            lines.add(app + ": " + verdict);
            if (!verdict.equals("both accept")) {
                Command.of("rm", "-r", "manifests/" + app).in(library.root()).output();
            }
        }
        List<String> accepted = library.apps();
        Command.Result built =
                Tool.SENTINELC_6.command("-f", "theirs.json").in(library.root()).run();
        if (built.status() != 0) {
            lines.add(
                    accepted + ": its builder fails with " + built.err().lines().reduce("", (earlier, last) -> last));
        } else if (!accepted.isEmpty()) {
            for (Difference found : SentinelFeedIT.differences(library, 6, Tool.SENTINELC_6)) {
                String[] path = found.path().split("/", 4);
                lines.add(accepted.get(Integer.parseInt(path[2])) + ": " + path[3] + " is " + found.ours() + ", not "
                        + found.theirs());
            }
        }
        return lines;
    }

    private static String verdict(TestLibrary library, String app, List<String> errors) {
        // It has no limits, so it would run for minutes.
        if (errors.contains("limit.rendering")) {
            return "not compared";
        }
        if (accepts(library, app)) {
            return errors.isEmpty() ? "both accept" : "only appfeed refuses " + errors;
        }
        return errors.isEmpty() ? "only appfeed accepts" : "both refuse";
    }

    static Map<String, Consumer<GeneratedApp>> faults() {
        var faults = new LinkedHashMap<String, Consumer<GeneratedApp>>();
        for (String key : List.of("display_name", "description", "category", "version", "architectures")) {
            faults.put("no " + key, app -> app.description.remove(key));
        }
        Stream.of(
                        "version: 1.0_A",
                        "version: V1",
                        "version: ''",
                        "architectures: [x86]",
                        "architectures: [amd64, amd64]",
                        "architectures: amd64",
                        "requirements: {memory: lots}",
                        "requirements: {storage: 5 xb}",
                        "requirements: {storage: -1 GB}",
                        "requirements: {memory: '1,5 GB'}",
                        "cloud_proxy: {}",
                        "cloud_proxy: {port: 0}",
                        "cloud_proxy: {port: 65536}",
                        "cloud_proxy: {port: '80'}",
                        "cloud_proxy: {port: 80.0}",
                        "cloud_proxy: {port: true}",
                        "cloud_proxy: {port: 80, network: nowhere}",
                        "cloud_proxy: {port: 80, protect_from_vlan: 1}",
                        "cloud_proxy: {port: 80, protect_from_vlan: 'true'}")
                .forEach(yaml -> faults.put(yaml, app -> app.description.putAll(new Yaml().load(yaml))));
        Stream.of(
                        "type: select",
                        "type: Text",
                        "regexp: '('",
                        "regexp: '(?<a>b)'",
                        "regexp: '\\p{L}'",
                        "reveal_once: true",
                        "{auto: true, immutable: false, default: a}")
                .forEach(yaml -> faults.put("variable " + yaml, app -> {
                    app.variables.put("added", new Yaml().load(yaml));
                    app.template += "# {{ added }}\n";
                }));
        Stream.of(
                        "type: vlan",
                        "type: BRIDGE",
                        "expose: 80/tcp",
                        "expose: [80]",
                        "expose: [0/tcp]",
                        "expose: [65536/udp]",
                        "expose: [80/TCP]",
                        "expose: [80-90/tcp]",
                        "{type: PORT, expose: [80/tcp]}",
                        "{type: PORT, expose: []}")
                .forEach(yaml ->
                        faults.put("network " + yaml, app -> app.networks.put("added", new Yaml().load(yaml))));
        Stream.of(
                        "# {{ undeclared }}",
                        "---\nkind: Pod",
                        "{% include 'other.yml' %}",
                        "{% if true %}",
                        "# {{ 1 | nofilter }}",
                        "# {{ ''.__class__ }}",
                        "{% do [].append(1) %}",
                        "a: [")
                .forEach(text -> faults.put("template ends in " + text, app -> app.template += text + "\n"));
        Map.of(
                        "apiVersion: v1",
                        "apiVersion: v2",
                        "kind: Pod",
                        "kind: Job",
                        "status: {}",
                        "status: {phase: Running}",
                        "  containers:",
                        "  initContainers:")
                .forEach((from, to) -> faults.put(to, app -> app.template = app.template.replace(from, to)));
        faults.put(
                "restartPolicy",
                app -> app.template = app.template
                        .replace("  restartPolicy: Always\n", "")
                        .replace("spec:\n", "spec:\n  restartPolicy: Never\n"));
        faults.put("an unused variable", app -> app.variables.put("added", Map.of("type", "text")));
        faults.put("a network beside the host's", app -> {
            app.networks.put("added", Map.of("type", "VLAN"));
            app.template = app.template.replaceAll("spec:\n(  hostNetwork: .*\n)?", "spec:\n  hostNetwork: true\n");
        });
        faults.put("a proxy on a dedicated port", app -> {
            app.networks.put("added", Map.of("type", "PORT"));
            app.description.put("cloud_proxy", Map.of("port", 80, "network", "added"));
        });
        faults.put("an empty template", app -> app.template = "");
        return faults;
    }

    @TestFactory
    Stream<DynamicTest> bothRefuseAGeneratedAppWithOneFault() {
        return faults().entrySet().stream()
                .map(fault -> dynamicTest(fault.getKey(), () -> {
                    TestLibrary library = TestLibrary.empty(Files.createTempDirectory(temp, "library"));
                    GeneratedApp app = isolated(fault.getKey().hashCode());
                    fault.getValue().accept(app);
                    app.writeTo(library);

                    assertThat(accepts(library, app.name))
                            .as("sentinelc-appfeed accepts %s", fault.getKey())
                            .isFalse();
                    assertThat(errors(library, app.name))
                            .as("appfeed's errors for %s", fault.getKey())
                            .isNotEmpty();
                }));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[].append(1)",
                "[1].pop()",
                "[2, 1].sort()",
                "[1]['reverse']()",
                "{}.update(a=1)",
                "{}.setdefault('a', 1)"
            })
    void whatTheSandboxRefusesIsWarnedOf(String call) throws IOException {
        var app = new GeneratedApp("wiki", 1);
        app.template += "{% set _ = " + call + " %}\n";
        TestLibrary library = app.writeTo(TestLibrary.empty(temp));

        assertThat(accepts(library, app.name)).isFalse();
        assertThat(errors(library, app.name)).isEmpty();
        assertThat(validate(library, app.name).diagnostics())
                .extracting(Diagnostic::id)
                .contains("template.sandbox");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{{ added.split(',') | first }}", "{{ (added * 2) }}", "{{ (1 / added | length) }}"})
    void onlyAppfeedAcceptsAnExpressionThatNeedsItsValue(String expression) throws IOException {
        var app = new GeneratedApp("wiki", 1);
        app.variables.put("added", Map.of("default", "a"));
        app.template += "# " + expression + "\n";
        TestLibrary library = app.writeTo(TestLibrary.empty(temp));

        assertThat(accepts(library, app.name)).isFalse();
        assertThat(errors(library, app.name)).isEmpty();
    }

    /** An app whose only network is the default one, so that a network or a proxy adds no fault but its own. */
    private static GeneratedApp isolated(long firstSeed) {
        return LongStream.iterate(firstSeed, seed -> seed + 1)
                .mapToObj(seed -> new GeneratedApp("wiki", seed))
                .filter(app -> app.networks.isEmpty()
                        && !app.description.containsKey("cloud_proxy")
                        && !app.template.contains("hostNetwork: true"))
                .findFirst()
                .orElseThrow();
    }

    private static boolean accepts(TestLibrary library, String app) {
        int status = Tool.SENTINELC_6
                .sibling("applib-validator")
                .with(app)
                .in(library.root())
                .run()
                .status();
        assertThat(status).isBetween(0, 1);
        return status == 0;
    }

    private static List<String> errors(TestLibrary library, String app) {
        return validate(library, app).diagnostics().stream()
                .filter(found -> found.severity() == Severity.ERROR)
                .map(Diagnostic::id)
                .distinct()
                .sorted()
                .toList();
    }

    /** What {@code applib-validator} calls, without the cost of a JVM for each app. */
    private static Report validate(TestLibrary library, String app) {
        return AppFeed.validate(ValidateRequest.of(Library.at(library.root()))
                .withApps(List.of(app))
                .withFullHistory(true));
    }
}
