package dev.appfeed;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.appfeed.api.DiffRequest;
import dev.appfeed.api.DiffResult;
import dev.appfeed.api.Library;
import dev.appfeed.api.Report;
import dev.appfeed.api.ValidateRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A library in a real repository, with a pod app and a chart that tests edit and review against {@code main}. */
final class Reviewing {
    static final String DESCRIPTION = "manifests/wiki/wiki.yml";
    static final String POD = "manifests/wiki/wiki.kube.yml";
    static final String OFFICE_WIKI = "environments/office/wiki.yml";
    static final String TEMPLATE = "manifests/shop/templates/all.yaml";
    static final String VALUES = "manifests/shop/values.yaml";

    final Path root;
    final Git git;

    private Reviewing(Git git) {
        this.root = git.folder();
        this.git = git;
    }

    /** Commits these apps of {@code src/test/cases/review} with their instances, and starts a branch. */
    static Reviewing of(Path folder, String... apps) throws IOException {
        var library = new Reviewing(Git.init(folder));
        for (String app : apps) {
            Fixtures.copy(Path.of("src/test/cases/review", app), folder);
        }
        library.git.commitAll(1_700_000_000);
        library.git.run("switch", "-qc", "change");
        return library;
    }

    Reviewing edit(String path, String old, String now) throws IOException {
        String text = Files.readString(root.resolve(path));
        assertThat(text).contains(old);
        return write(path, text.replace(old, now));
    }

    Reviewing write(String path, String text) throws IOException {
        Fixtures.write(root.resolve(path), text);
        return this;
    }

    /** Raises the version of each app that there is. */
    Reviewing bump() throws IOException {
        for (String path : List.of(DESCRIPTION, "manifests/shop/Chart.yaml")) {
            if (Files.exists(root.resolve(path))) {
                edit(path, "1.0.0", "1.1.0");
            }
        }
        return this;
    }

    /** Makes the work tree as it is now the base. */
    Reviewing land() throws IOException {
        git.commitAll(1_700_000_100);
        git.run("branch", "-f", "main");
        return this;
    }

    /** A clone that has {@code main} too. */
    Reviewing cloneTo(Path folder, String... options) throws IOException {
        git.run("config", "uploadpack.allowFilter", "true");
        git.run(Stream.concat(Stream.of("clone", "-q", root.toUri().toString(), folder.toString()), Stream.of(options))
                .toArray(String[]::new));
        var clone = new Reviewing(new Git(folder));
        clone.git.run("branch", "main", "origin/main");
        return clone;
    }

    Report validateSince() {
        return AppFeed.validate(ValidateRequest.of(Library.at(root)).withSince("main"));
    }

    /** Why there is no review, which {@code validate --since} must fail for too. */
    String refusal() {
        DiffResult result = diff();
        assertThat(result.succeeded()).isFalse();
        assertThat(result.print(DiffResult.Format.TEXT, false)).isEmpty();
        assertThat(Fixtures.ids(result.report())).containsOnly("git.base");
        assertThat(validateSince().diagnostics()).containsAll(result.report().diagnostics());
        return Fixtures.text(result.report());
    }

    DiffRequest request() {
        return DiffRequest.of(Library.at(root)).withBase("main");
    }

    DiffResult diff() {
        return AppFeed.diff(request());
    }

    String text() {
        return diff().print(DiffResult.Format.TEXT, false);
    }

    JsonNode json() {
        String json = diff().print(DiffResult.Format.JSON, false);
        SchemaAssert.assertValid("diff", json);
        return SchemaAssert.json(json);
    }

    static List<String> verdicts(JsonNode review) {
        return review.get("items").findValuesAsText("id").stream().distinct().toList();
    }
}
