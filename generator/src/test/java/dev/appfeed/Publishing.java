package dev.appfeed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.api.Library;
import dev.appfeed.api.PublishRequest;
import dev.appfeed.api.PublishResult;
import dev.appfeed.api.Report;
import dev.appfeed.feed.FeedJson;
import dev.appfeed.feed.Index;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A library in git, and what the tests of publishing do with it. */
final class Publishing {
    final Path root;
    final Git git;
    long time = 1_700_000_000;

    Publishing(Git git) {
        this.root = git.folder();
        this.git = git;
    }

    /** Commits a pod app whose image has its version's tag. */
    Publishing pod(String name, String version) throws IOException {
        Fixtures.app(
                root,
                name,
                Fixtures.DESCRIPTION.replace("1.0.0", version),
                Fixtures.POD.replace(":1.0", ":" + version));
        return commit();
    }

    Publishing chart(String folder, String name, String version, String description) throws IOException {
        Path app = root.resolve("manifests").resolve(folder);
        Fixtures.write(
                app.resolve("Chart.yaml"),
                "apiVersion: v2\nname: " + name + "\nversion: " + version + "\ndescription: " + description + "\n");
        Fixtures.write(app.resolve("templates/map.yaml"), "apiVersion: v1\nkind: ConfigMap\nmetadata: {name: map}\n");
        return commit();
    }

    Publishing write(String path, String text) throws IOException {
        Fixtures.write(root.resolve(path), text);
        return commit();
    }

    Publishing commit() throws IOException {
        time += 100;
        git.commitAll(time);
        return this;
    }

    PublishRequest to(Path folder) {
        return PublishRequest.toFolder(Library.at(root), folder);
    }

    PublishRequest pushing() {
        return PublishRequest.toBranch(Library.at(root), "published").withPush(true);
    }

    static PublishResult succeed(PublishRequest request) {
        PublishResult result = AppFeed.publish(request);
        assertThat(result.report().succeeded())
                .as(Fixtures.text(result.report()))
                .isTrue();
        SchemaAssert.assertValid("publication", result.toJson());
        return result;
    }

    /** The one diagnostic of a publication that fails, as text. */
    static String refusal(PublishRequest request) {
        Report report = AppFeed.publish(request).report();
        assertThat(report.succeeded()).isFalse();
        assertThat(report.diagnostics()).as(Fixtures.text(report)).hasSize(1);
        return report.diagnostics().get(0).toText(false);
    }

    static Index index(Path folder) throws IOException {
        SchemaAssert.assertValid("index", Files.readString(folder.resolve(Index.PATH)));
        return FeedJson.readIndex(Files.readAllBytes(folder.resolve(Index.PATH)));
    }

    static Index index(Git repository) throws IOException {
        return FeedJson.readIndex(repository.run("show", "published:index.json").getBytes(UTF_8));
    }

    /** Such as {@code wiki 1.0.0}. */
    static List<String> versions(Index index) {
        return index.apps().stream()
                .flatMap(app -> app.releases().stream().map(link -> app.name() + " " + link.version()))
                .toList();
    }

    /** Starts a process that publishes to a folder, or with none pushes the branch. */
    Process start(String... folder) throws IOException {
        return process(folder).start();
    }

    ProcessBuilder process(String... folder) {
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Publishing.class.getName(),
                root.toString()));
        command.addAll(List.of(folder));
        return new ProcessBuilder(command).redirectErrorStream(true);
    }

    public static void main(String[] args) {
        var library = new Publishing(new Git(Path.of(args[0])));
        PublishRequest pushing = library.pushing().withEnvironment(Map.of("APPFEED_GIT_TOKEN", "s3cret"));
        Report report = AppFeed.publish(args.length > 1 ? library.to(Path.of(args[1])) : pushing)
                .report();
        assertThat(report.succeeded()).as(Fixtures.text(report)).isTrue();
    }
}
