package dev.appfeed.internal.helm;

import static dev.appfeed.internal.helm.Charts.chart;
import static dev.appfeed.internal.helm.Charts.failure;
import static dev.appfeed.internal.helm.Charts.job;
import static dev.appfeed.internal.helm.Charts.onlyYaml;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.appfeed.internal.helm.HelmResult.Failure;
import dev.appfeed.internal.helm.HelmResult.Kind;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(SharedHelm.class)
class IsolationTest {
    private final Helm helm;

    IsolationTest(Helm helm) {
        this.helm = helm;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lookup \"v1\" \"Secret\" \"store\" \"db\"",
                "lookup \"v1\" \"Namespace\" \"\" \"\"",
                "lookup \"apps/v1\" \"Deployment\" \"store\" \"\"",
                "getHostByName \"localhost\"",
                ".Files.Get \"../values.yaml\""
            })
    void findsNothingOutsideTheChart(String call) {
        assertThat(onlyYaml(
                        helm.render(job(chart("templates/a.yaml", "found: {{ len (" + call + ") }}"), "a: b", true))))
                .isEqualTo("found: 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"env", "expandenv"})
    void cannotReadTheEnvironment(String function) {
        assertThat(failure(helm.evaluate("{{ " + function + " \"HOME\" }}", "", false, true))
                        .kind())
                .isEqualTo(Kind.UNKNOWN_FUNCTION);
    }

    @ParameterizedTest
    @ValueSource(strings = {"$ref", "$schema", "$dynamicRef", "\\u0024ref"})
    void doesNotFollowAUrlInASchema(String key) throws IOException {
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.close();
        });
        server.start();
        try {
            String schema = "{\n\"%s\": \"http://localhost:%s/\"}"
                    .formatted(key, server.getAddress().getPort());

            assertThat(Charts.output(helm.render(job(chart("values.schema.json", schema))))
                            .unfollowed())
                    .singleElement()
                    .extracting(Failure::file, Failure::line)
                    .containsExactly("values.schema.json", 2);
            assertThat(Charts.output(helm.render(job(Charts.withPacked(chart(), "db", "values.schema.json", schema))))
                            .unfollowed())
                    .extracting(Failure::file)
                    .containsExactly("charts/db-1.0.0.tgz");
            assertThat(requests).hasValue(0);
        } finally {
            server.stop(0);
        }
    }

    @Test
    void doesNotOpenAFileOutsideTheChartForASchema(@TempDir Path folder) throws IOException {
        // This schema would refuse any values.
        URI file = Files.writeString(folder.resolve("other.json"), "false").toUri();

        for (String reference : List.of(file.toString(), file.getRawPath().substring(1))) {
            String schema = "{\"allOf\": [{\"$ref\": \"#\", \"$ref\": \"" + reference + "\"}]}";
            assertThat(Charts.output(helm.render(job(chart("values.schema.json", schema))))
                            .unfollowed())
                    .hasSize(1);
        }
    }

    @Test
    void followsReferencesThroughTheChartsOwnFiles() {
        var files = chart(
                "values.schema.json",
                "{\"$id\": \"https://example.org/values.schema.json\", \"properties\": {\"web\": {\"$ref\": \"schemas/web.json\"}}}",
                "schemas/web.json",
                "{\"properties\": {\"port\": {\"$ref\": \"types.json#/$defs/port\"}, \"next\": {\"$ref\": \"#\"}}}",
                "schemas/types.json",
                "{\"$defs\": {\"port\": {\"type\": \"integer\"}}}");

        assertThat(Charts.output(helm.render(job(files, "web: {port: 80}", true)))
                        .unfollowed())
                .isEmpty();
        assertThat(failure(helm.render(job(files, "web: {next: {port: high}}", true))))
                .extracting(Failure::kind, Failure::message)
                .containsExactly(Kind.SCHEMA, "at '/web/next/port': got string, want integer");
    }

    @Test
    void followsAReferenceInsideTheSchema() {
        String schema = """
                {"$schema": "https://json-schema.org/draft-07/schema#",
                 "properties": {"port": {"$ref": "#/definitions/port"}, "$ref": {"type": "string"}},
                 "definitions": {"port": {"type": "integer"}}}""";

        assertThat(failure(helm.render(job(chart("values.schema.json", schema), "port: high", true)))
                        .kind())
                .isEqualTo(Kind.SCHEMA);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../a", "/a", "x/../values.schema.json", "x\\values.schema.json"})
    void refusesAPathThatHelmWouldReadAsAnother(String path) {
        assertThat(failure(helm.render(job(chart(path, "{}")))).kind()).isEqualTo(Kind.UNSAFE);
    }
}
