package dev.appfeed.internal.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.AppFeed;
import dev.appfeed.Fixtures;
import dev.appfeed.api.BuildRequest;
import dev.appfeed.api.Library;
import dev.appfeed.api.PreviewServer;
import dev.appfeed.api.Report;
import dev.appfeed.api.ServeRequest;
import dev.appfeed.internal.serve.WebServer;
import dev.appfeed.internal.storage.watch.WatchedFiles;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** After any edits, the report is a fresh build's, and so are the files if that build is good. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It makes symbolic links")
class ServedEqualsBuiltTest {
    private static final String ABSENT = "404";

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final BlockingQueue<Report> reports = new LinkedBlockingQueue<>();
    private final Set<String> everBuilt = new TreeSet<>();
    private volatile Report latest;

    @TempDir
    Path out;

    @ParameterizedTest
    @CsvSource({"1, false", "2, true"})
    void afterEachEdit(long seed, boolean polling, @TempDir Path folder) throws Exception {
        var edits = new RandomEdits(folder, seed);
        ServeRequest request = ServeRequest.of(Library.at(folder)).withPort(0).withListener(report -> {
            latest = report;
            reports.add(report);
        });
        WatchedFiles files = polling ? WatchedFiles.polling() : WatchedFiles.open();
        int good = 0;
        try (PreviewServer server = ServeOperation.start(request, WebServer.bind(request), files)) {
            for (String edit : edits.round()) {
                edits.make(edit);
                // Each build is over the one before, so this also holds its cache to what the server has.
                Report fresh = AppFeed.build(BuildRequest.of(request.library()).withOut(out));
                good += fresh.succeeded() ? 1 : 0;
                assertCatchesUp(server.address(), fresh, edit);
            }
        }
        assertThat(good).as("good builds").isGreaterThan(10);
    }

    private void assertCatchesUp(URI address, Report fresh, String edit) throws IOException, InterruptedException {
        String report = Fixtures.text(fresh);
        Map<String, String> built = fresh.succeeded() ? built() : Map.of();
        while (!(Fixtures.text(latest).equals(report)
                && served(address, built.keySet()).equals(built))) {
            if (reports.poll(30, SECONDS) == null) {
                assertThat(Fixtures.text(latest)).as(edit).isEqualTo(report);
                assertThat(served(address, built.keySet())).as(edit).containsExactlyInAnyOrderEntriesOf(built);
            }
            reports.clear();
        }
    }

    /** With the files that only earlier builds had. */
    private Map<String, String> built() throws IOException {
        var files = new ConcurrentHashMap<String, String>();
        for (Path file : Fixtures.files(out.resolve("public"))) {
            files.put(out.resolve("public").relativize(file).toString(), comparable(Files.readAllBytes(file)));
        }
        everBuilt.addAll(files.keySet());
        everBuilt.forEach(path -> files.putIfAbsent(path, ABSENT));
        return files;
    }

    private Map<String, String> served(URI address, Set<String> paths) {
        var asked = new TreeMap<String, CompletableFuture<HttpResponse<byte[]>>>();
        paths.forEach(path -> asked.put(
                path,
                client.sendAsync(
                        HttpRequest.newBuilder(address.resolve(path)).build(),
                        HttpResponse.BodyHandlers.ofByteArray())));
        var files = new TreeMap<String, String>();
        asked.forEach((path, answer) -> files.put(
                path,
                answer.join().statusCode() == 404
                        ? ABSENT
                        : comparable(answer.join().body())));
        return files;
    }

    /** Every byte, but for the script that is added and the two directives that let it run. */
    private static String comparable(byte[] content) {
        return new String(content, ISO_8859_1)
                .replaceFirst("<script src=\"/\\.appfeed/live\\.js\"[^>]*></script>", "")
                .replace("; connect-src 'self'\">", "\">")
                .replaceFirst("script-src( 'none'| 'self')?", "script-src");
    }
}
