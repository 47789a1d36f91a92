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
    void refusesASchemaThatNamesAUrl(String key) throws IOException {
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

            assertThat(failure(helm.render(job(chart("values.schema.json", schema)))))
                    .extracting(Failure::kind, Failure::file, Failure::line)
                    .containsExactly(Kind.UNSAFE, "values.schema.json", 2);
            assertThat(failure(helm.render(job(Charts.withPacked(chart(), "db", "values.schema.json", schema)))))
                    .extracting(Failure::kind, Failure::file)
                    .containsExactly(Kind.UNSAFE, "charts/db-1.0.0.tgz");
            assertThat(requests).hasValue(0);
        } finally {
            server.stop(0);
        }
    }

    @Test
    void refusesASchemaThatNamesAFile(@TempDir Path folder) throws IOException {
        URI file = Files.writeString(folder.resolve("other.json"), "{}").toUri();

        for (String reference : List.of(file.toString(), file.getRawPath().substring(1))) {
            String schema = "{\"allOf\": [{\"$ref\": \"#\", \"$ref\": \"" + reference + "\"}]}";
            assertThat(failure(helm.render(job(chart("values.schema.json", schema))))
                            .kind())
                    .isEqualTo(Kind.UNSAFE);
        }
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
