package dev.appfeed.interop;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;

/** A real Helm, with its own home folders, and a kubeconfig that names the test's server rather than a cluster. */
final class HelmClient {
    /** Helm's {@code fromYaml} is Kubernetes' own reader. */
    private static final String READER = """
            {{- $all := list }}
            {{- range regexSplit "(?m)^---.*$" (.Files.Get "text") -1 }}
            {{- with fromYaml . }}{{ $all = append $all . }}{{ end }}
            {{- end }}
            json: {{ toJson $all | b64enc }}
            """;

    private final Command helm;
    private final Path reader;

    HelmClient(Tool tool, Path home, LoopbackServer server) throws IOException {
        reader = Files.createDirectories(home.resolve("reader/templates")).getParent();
        Files.writeString(reader.resolve("Chart.yaml"), "{apiVersion: v2, name: reader, version: 1.0.0}");
        Files.writeString(reader.resolve("templates/read.yaml"), READER);
        Path kubeconfig = Files.writeString(home.resolve("kubeconfig"), """
                apiVersion: v1
                kind: Config
                clusters: [{name: empty, cluster: {server: "%s"}}]
                contexts: [{name: empty, context: {cluster: empty}}]
                current-context: empty
                """.formatted(server.origin()));
        helm = tool.command()
                .in(home)
                .env("HOME", home)
                .env("KUBECONFIG", kubeconfig)
                .env("HELM_CACHE_HOME", home.resolve("cache"))
                .env("HELM_CONFIG_HOME", home.resolve("config"))
                .env("HELM_DATA_HOME", home.resolve("data"));
    }

    Command command(Object... arguments) {
        return helm.with(arguments);
    }

    /** What the documents of a YAML text mean to Kubernetes. */
    List<JsonNode> read(String yaml) throws IOException {
        Files.writeString(reader.resolve("text"), yaml);
        String output = command("template", reader).output();
        String json =
                output.substring(output.indexOf("json: ") + "json: ".length()).strip();
        List<JsonNode> documents = Difference.JSON
                .readTree(Base64.getDecoder().decode(json))
                .valueStream()
                .toList();
        assertThat(documents).as(yaml).noneMatch(document -> document.has("Error"));
        return documents;
    }
}
