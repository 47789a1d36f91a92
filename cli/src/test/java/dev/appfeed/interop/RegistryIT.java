package dev.appfeed.interop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --fetch} from a real registry on loopback, which the real Helm has filled and logged in to. */
@Interop({Tool.REGISTRY, Tool.HELM_3})
class RegistryIT {
    /** The password is "s3cret". */
    private static final String USERS = "ann:$2b$04$Javmo5KGN8qNNqDpmGqlTuPlbDVv.MlC/Sj5kvm9JnjiVcXnDmUym\n";

    private static final Pattern LISTENING = Pattern.compile("listening on (127\\.0\\.0\\.1:\\d+)");
    private static final String TEMPLATE = """
            apiVersion: v1
            kind: ConfigMap
            metadata: {name: db}
            data: {version: "{{ .Chart.Version }}"}
            """;

    @TempDir
    Path temp;

    private Process registry;
    private String host;
    private LoopbackServer cluster;
    private HelmClient helm;
    private TestLibrary library;

    @BeforeEach
    void start() throws IOException {
        Path settings = Files.writeString(temp.resolve("registry.yml"), """
                version: 0.1
                log: {level: info, accesslog: {disabled: true}}
                storage: {filesystem: {rootdirectory: "%s"}}
                http: {addr: "127.0.0.1:0"}
                auth: {htpasswd: {realm: test, path: "%s"}}
                """.formatted(
                        temp.resolve("storage"), Files.writeString(temp.resolve("users"), USERS)));
        var builder = new ProcessBuilder(Tool.REGISTRY.path().toString(), "serve", settings.toString());
        builder.environment().clear();
        registry = builder.redirectErrorStream(true).start();
        BufferedReader log = registry.inputReader(UTF_8);
        host = log.lines()
                .map(LISTENING::matcher)
                .filter(Matcher::find)
                .map(line -> line.group(1))
                .findFirst()
                .orElseThrow();
        // A full pipe would stop it.
        new Thread(() -> log.lines().forEach(line -> {})).start();
        cluster = new LoopbackServer(temp.resolve("public"));
        helm = new HelmClient(Tool.HELM_3, temp.resolve("helm"), cluster);
        library = TestLibrary.empty(temp.resolve("library"));
    }

    @AfterEach
    void stop() {
        // Through its handle, which leaves the log open for its reader.
        registry.toHandle().destroyForcibly();
        registry.onExit().join();
        cluster.close();
    }

    @Test
    void fetchesWhatHelmWould() throws IOException {
        helm.command("registry", "login", host, "--plain-http", "--username=ann", "--password-stdin")
                .reading("s3cret")
                .output();
        push("1.0.0");
        push("1.1.0+build.5");
        push("2.0.0");
        library.write(".gitignore", "*.tgz\n").write("manifests/shop/Chart.yaml", """
                apiVersion: v2
                name: shop
                version: 1.0.0
                dependencies: [{name: db, version: 1.x, repository: "oci://%s/team"}]
                """.formatted(host));
        Path shop = library.root().resolve("manifests/shop");

        assertThat(render("first").run().err()).contains("--allow-repository oci://" + host + "/team");
        assertThat(render("first")
                        .with("--allow-repository", "oci://" + host)
                        .run()
                        .err())
                .contains("status 401", "helm registry login");
        String fetched = loggedIn(render("first")).output();
        assertThat(fetched).contains("1.1.0+build.5");

        helm.command("dependency", "update", "--plain-http", shop).output();
        assertThat(helm.read(fetched))
                .isEqualTo(helm.read(helm.command("template", "shop", shop).output()));
        library.commit(1_700_000_000);
        assertThat(library.appfeed("diff", "--base=HEAD", "--fail-on=change").output())
                .startsWith("No changes");

        push("1.2.0");
        library.git("clean", "-fdX").output();
        assertThat(loggedIn(render("second")).output()).isEqualTo(fetched);
    }

    private void push(String version) throws IOException {
        Path chart = Files.createDirectories(temp.resolve("db/templates")).getParent();
        Files.writeString(chart.resolve("Chart.yaml"), "{apiVersion: v2, name: db, version: " + version + "}");
        Files.writeString(chart.resolve("templates/map.yaml"), TEMPLATE);
        helm.command("package", chart, "--destination", temp).output();
        helm.command("push", "--plain-http", temp.resolve("db-" + version + ".tgz"), "oci://" + host + "/team")
                .output();
    }

    private Command render(String cache) {
        return library.appfeed("render", "shop", "--fetch").env("XDG_CACHE_HOME", temp.resolve(cache));
    }

    private Command loggedIn(Command appfeed) {
        return appfeed.with("--allow-repository", "oci://" + host).env("HELM_CONFIG_HOME", temp.resolve("helm/config"));
    }
}
