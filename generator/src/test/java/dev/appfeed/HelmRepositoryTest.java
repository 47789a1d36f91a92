package dev.appfeed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.marcnuri.helm.Helm;
import com.sun.net.httpserver.HttpServer;
import dev.appfeed.internal.helm.ChartArchive;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real Helm takes {@code public/charts/} for a repository, over HTTP and under a subpath. */
class HelmRepositoryTest {
    @TempDir
    Path temp;

    /** Helm takes over its process's signals and streams, so it gets a process of its own. */
    static final class Client {
        public static void main(String[] args) {
            Helm.repo().add().withName("ours").withUrl(URI.create(args[0])).call();
            Helm.repo().update().call();
            System.out.println(Helm.search().repo().withKeyword("ours/").call().stream()
                    .map(chart -> chart.getName() + " " + chart.getChartVersion() + " " + chart.getAppVersion())
                    .sorted()
                    .toList());
            System.out.println(Helm.template("ours/edge")
                    .withName("pulled")
                    .set("syncserver.config.apiKey", "abc")
                    .call());
        }

        private Client() {}
    }

    @Test
    void helmAddsItSearchesItAndRendersAChartFromIt() throws IOException {
        Path library = Fixtures.copy(Path.of("src/test/cases/builds/charts"), temp.resolve("library"));
        assertThat(Fixtures.build(library).succeeded()).isTrue();
        Path site = library.resolve("target/appfeed/public");
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/team/apps/", exchange -> {
            byte[] content = Files.readAllBytes(
                    site.resolve(exchange.getRequestURI().getPath().substring("/team/apps/".length())));
            exchange.sendResponseHeaders(200, content.length);
            exchange.getResponseBody().write(content);
            exchange.close();
        });
        server.start();
        try {
            assertThat(helm("http://127.0.0.1:" + server.getAddress().getPort()))
                    .contains(
                            "[ours/edge 1.0.0 , ours/keyed 1.0.0 , ours/plain 1.0.0 1.10]",
                            "name: pulled",
                            "key: \"abc\"");
        } finally {
            server.stop(0);
        }
    }

    @Test
    void anArchiveLeavesOutWhatHelmIgnoresAndIsTheSameFromAnyCheckout() throws IOException {
        Path first = Fixtures.copy(Path.of("src/test/cases/builds/charts"), temp.resolve("first"));
        Path second = Fixtures.copy(first, temp.resolve("second"));
        Path values = second.resolve("manifests/plain/values.yaml");
        Files.writeString(values, "\uFEFF" + Files.readString(values).replace("\n", "\r\n"));
        Fixtures.write(second.resolve("manifests/plain/.env"), "TOKEN=hunter2");
        Fixtures.build(first);
        Fixtures.build(second);

        String archive = "target/appfeed/public/charts/plain-1.0.0.tgz";
        assertThat(second.resolve(archive)).hasSameBinaryContentAs(first.resolve(archive));
        assertThat(ChartArchive.unpack(Files.readAllBytes(first.resolve(archive)), 1 << 20)
                        .keySet())
                .contains("crds/thing.yaml", "charts/common/Chart.yaml")
                .doesNotContain("notes.bak");
    }

    private String helm(String origin) throws IOException {
        // The only cluster that Helm knows of is this test's server, which answers 404.
        Path kubeconfig = Fixtures.write(temp.resolve("home/kubeconfig"), """
                apiVersion: v1
                kind: Config
                current-context: test
                clusters: [{name: test, cluster: {server: "%s"}}]
                contexts: [{name: test, context: {cluster: test}}]
                """.formatted(origin));
        Path home = kubeconfig.getParent();
        var builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.io.tmpdir=" + home,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Client.class.getName(),
                        origin + "/team/apps/charts")
                .redirectErrorStream(true);
        builder.environment().clear();
        builder.environment().putAll(Map.of("HOME", home.toString(), "KUBECONFIG", kubeconfig.toString()));
        return new String(builder.start().getInputStream().readAllBytes(), UTF_8);
    }
}
