package dev.appfeed.benchmark;

import com.marcnuri.helm.Helm;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The least that rendering the charts can cost: one process that calls helm-java for each, and keeps nothing. */
public final class BareHelmLoop {
    private BareHelmLoop() {}

    /** Each chart gets the values that appfeed gave it. */
    static Cost time(Path charts, Path previews, Path work) throws IOException, InterruptedException {
        // Helm would send a chart's lookups to the user's own cluster.
        HttpServer cluster = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        cluster.createContext("/", exchange -> {
            exchange.sendResponseHeaders(404, -1);
            exchange.close();
        });
        cluster.start();
        try {
            Path kubeconfig = Files.writeString(work.resolve("kubeconfig"), """
                    apiVersion: v1
                    kind: Config
                    clusters: [{name: none, cluster: {server: "http://localhost:%d"}}]
                    contexts: [{name: none, context: {cluster: none}}]
                    current-context: none
                    """.formatted(
                            cluster.getAddress().getPort()));
            var loop = new ProcessBuilder(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-XX:+UseSerialGC",
                    "-XX:TieredStopAtLevel=1",
                    "-Djava.io.tmpdir=" + work,
                    "-cp",
                    System.getProperty("java.class.path"),
                    BareHelmLoop.class.getName(),
                    charts.toString(),
                    previews.toString());
            loop.environment().put("KUBECONFIG", kubeconfig.toString());
            return Cost.of(loop);
        } finally {
            cluster.stop(0);
        }
    }

    public static void main(String[] args) throws IOException {
        try (Stream<Path> charts = Files.list(Path.of(args[0]))) {
            charts.forEach(chart -> new Helm(chart)
                    .template()
                    .withName(chart.getFileName().toString())
                    .withValuesFile(Path.of(args[1], chart.getFileName().toString(), "values.yaml"))
                    .call());
        }
    }
}
