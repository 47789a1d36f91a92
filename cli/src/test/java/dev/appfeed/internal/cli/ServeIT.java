package dev.appfeed.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** {@code appfeed serve} from the release archive, as a real process. */
@Timeout(value = 3, unit = MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ServeIT {
    @TempDir
    Path temp;

    private final List<Process> started = new ArrayList<>();

    @BeforeEach
    void unpack() throws Exception {
        assertThat(shell("tar -xzf \"$ARCHIVE\" && mkdir tmp manifests && cp -R \"$SAMPLES/whoami\" manifests/")
                        .waitFor())
                .isZero();
    }

    @AfterEach
    void stop() {
        started.forEach(Process::destroyForcibly);
    }

    @Test
    void servesUntilASignalAndLeavesNothingBehind() throws Exception {
        Process serve = serve("--port 0 --cors-origin http://localhost:1,http://localhost:2");
        BufferedReader output = serve.inputReader(UTF_8);
        assertThat(output.readLine()).isEqualTo("Checked 1 app: no problems");
        URI address = URI.create(output.readLine().replaceFirst("Serving (.*) until Ctrl-C", "$1"));

        HttpResponse<String> charts = HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(address.resolve("charts/index.yaml"))
                                .header("Origin", "http://localhost:2")
                                .build(),
                        HttpResponse.BodyHandlers.ofString());
        assertThat(charts.body()).contains("whoami");
        assertThat(charts.headers().firstValue("Access-Control-Allow-Origin")).hasValue("http://localhost:2");

        Process second = serve("--port " + address.getPort());
        assertThat(second.inputReader(UTF_8).readLine()).contains("the port is in use");
        assertThat(second.waitFor()).isOne();

        Files.move(
                Files.createDirectories(temp.resolve("stray/templates")).getParent(), temp.resolve("manifests/stray"));
        assertThat(output.readLine()).startsWith("manifests/stray: error [app.unrecognized]");

        List<ProcessHandle> workers = serve.descendants().toList();
        assertThat(workers).isNotEmpty();
        serve.toHandle().destroy();
        assertThat(serve.waitFor()).isZero();
        assertThat(workers).noneMatch(ProcessHandle::isAlive);
        assertThat(temp.resolve("tmp")).isEmptyDirectory();
    }

    @Test
    void aWrongOptionIsWrongUsage() throws Exception {
        Process serve = serve("--port 0 --cors-origin localhost");

        assertThat(serve.inputReader(UTF_8).readLine()).startsWith("a CORS origin must be");
        assertThat(serve.waitFor()).isEqualTo(2);
    }

    private Process serve(String options) throws IOException {
        return shell("exec appfeed-*/bin/appfeed serve " + options);
    }

    private Process shell(String script) throws IOException {
        Process process = ArchiveShell.start(temp, script, Map.of("APPFEED_OPTS", "-Djava.io.tmpdir=tmp"));
        started.add(process);
        return process;
    }
}
