package dev.appfeed.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A command that cannot write says so, leaves what was there, and works once it can write again. */
@DisabledOnOs(OS.WINDOWS)
class UnwritableDiskTest {
    private static final String LONG_TEXT = "words ".repeat(2000).strip();
    private static final Path SETPRIV = Path.of("/usr/bin/setpriv");
    private static final Map<Disk, Confined> CHILDREN = new TreeMap<>();

    enum Disk {
        /** Small files are written, and a larger one fails halfway, as when space runs out. */
        FULL,
        READ_ONLY
    }

    @TempDir
    Path temp;

    private OneApp app;
    private String library;

    @BeforeEach
    void oneApp() throws IOException {
        library = temp.resolve("library").toString();
        app = new OneApp(Path.of(library), "wiki")
                .pod("vars: {title: {default: Desk}}\n", "      args: [{{ title }}]\n");
    }

    @AfterAll
    static void stop() {
        CHILDREN.values().forEach(Confined::close);
        CHILDREN.clear();
    }

    @ParameterizedTest
    @EnumSource
    void build(Disk disk) throws IOException {
        Path out = temp.resolve("out");
        String[] build = {"build", "--library", library, "--out", out.toString()};
        succeed(build);
        app.write("README.md", LONG_TEXT);

        assertLosesNothing(disk, out, out, "output.unwritable", build);
    }

    @Test
    void buildPutsTheFirstFolderBackIfTheSecondCannotBeReplaced() throws IOException {
        Path out = temp.resolve("out");
        String[] build = {"build", "--library", library, "--out", out.toString()};
        succeed(build);
        app.write("README.md", LONG_TEXT);

        assertLosesNothing(Disk.READ_ONLY, out.resolve("rendered"), out.resolve("public"), "output.unwritable", build);
    }

    @ParameterizedTest
    @EnumSource
    void publish(Disk disk) throws IOException {
        Path site = temp.resolve("site");
        String[] publish = {"publish", "--library", library, "--to", site.toString()};
        succeed(publish);
        new OneApp(app.library(), "blog").pod("", "").write("README.md", LONG_TEXT);

        assertLosesNothing(disk, site, site, "output.unwritable", publish);
    }

    @ParameterizedTest
    @EnumSource
    void pull(Disk disk) throws IOException {
        Path copy = temp.resolve("copy");
        HttpServer server = serve(app.library().resolve("target/appfeed/public"));
        try {
            String[] pull = {"pull", "http://127.0.0.1:" + server.getAddress().getPort(), "--into", copy.toString()};
            succeed("build", "--library", library);
            succeed(pull);
            app.write("README.md", LONG_TEXT);
            succeed("build", "--library", library);

            assertLosesNothing(disk, copy, copy, "pull.folder", pull);
        } finally {
            server.stop(0);
        }
    }

    @ParameterizedTest
    @EnumSource
    void envSet(Disk disk) throws IOException {
        Path office = Files.createDirectories(app.library().resolve("environments/office"));
        Files.writeString(office.resolve("wiki.yml"), "# By hand.\nvalues:\n  title: Till\n");
        String[] set = {"env", "set", "--library", library, "office/wiki", "title=" + LONG_TEXT};

        assertLosesNothing(disk, office, office, "output.unwritable", set);
    }

    /** On a read-only disk, {@code locked} is the part of the folder that cannot be written. */
    private void assertLosesNothing(Disk disk, Path locked, Path folder, String id, String... command)
            throws IOException {
        Confined child = child(disk);
        Map<Path, String> before = contents(folder);
        Confined.Result result;
        setWritable(locked, disk != Disk.READ_ONLY);
        try {
            result = child.run(command);
        } finally {
            setWritable(locked, true);
        }

        assertThat(result.text()).contains("error [" + id + "]");
        assertThat(result.status()).isEqualTo(1);
        assertThat(contents(folder)).isEqualTo(before);
        succeed(command);
        assertThat(contents(folder)).isNotEqualTo(before);
    }

    private Confined child(Disk disk) throws IOException {
        if (!CHILDREN.containsKey(disk)) {
            CHILDREN.put(
                    disk,
                    disk == Disk.FULL
                            ? new Confined("sh", "-c", "ulimit -f 8 && exec \"$@\"", "sh")
                            : boundByPermissions());
        }
        return CHILDREN.get(disk);
    }

    /** Root writes whatever the permissions say, unless it gives up that right. */
    private Confined boundByPermissions() throws IOException {
        if (!Files.getAttribute(temp, "unix:uid").equals(0)) {
            return new Confined();
        }
        assumeTrue(Files.isExecutable(SETPRIV), "as root, this needs setpriv");
        return new Confined(SETPRIV.toString(), "--bounding-set=-dac_override", "--inh-caps=-dac_override");
    }

    private static void succeed(String... command) {
        Confined.Result result = Confined.runHere(command);
        assertThat(result.status()).as(result.text()).isZero();
    }

    private static HttpServer serve(Path site) throws IOException {
        var server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                Path file = site.resolve(exchange.getRequestURI().getPath().substring(1));
                exchange.sendResponseHeaders(Files.exists(file) ? 200 : 404, Files.exists(file) ? 0 : -1);
                if (Files.exists(file)) {
                    Files.copy(file, exchange.getResponseBody());
                }
            }
        });
        server.start();
        return server;
    }

    private static void setWritable(Path folder, boolean writable) throws IOException {
        assertThat(tree(folder)).allMatch(path -> path.toFile().setWritable(writable));
    }

    private static Map<Path, String> contents(Path folder) throws IOException {
        var contents = new TreeMap<Path, String>();
        for (Path path : tree(folder)) {
            // A pull keeps what it has fetched, to resume from.
            if (!path.startsWith(folder.resolve(".appfeed-pull/staged"))) {
                contents.put(path, Files.isDirectory(path) ? "" : Files.readString(path, ISO_8859_1));
            }
        }
        return contents;
    }

    private static List<Path> tree(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.toList();
        }
    }
}
