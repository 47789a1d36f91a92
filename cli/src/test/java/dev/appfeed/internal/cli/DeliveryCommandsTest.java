package dev.appfeed.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code keygen}, {@code publish} and {@code diff} as a user types them. */
class DeliveryCommandsTest {
    private record Result(int status, String out, String err) {}

    @TempDir
    Path temp;

    private Path template;

    @BeforeEach
    void oneAppInGit() throws IOException {
        ArchiveShell.assumeGit();
        Path app = Files.createDirectories(temp.resolve("library/manifests/wiki"));
        Files.writeString(
                app.resolve("wiki.yml"),
                "display_name: Wiki\ndescription: Notes.\ncategory: tools\nversion: 1.0\narchitectures: [amd64]\n");
        template = Files.writeString(
                app.resolve("wiki.kube.yml"),
                "apiVersion: v1\nkind: Pod\nspec:\n  containers: [{name: a, image: \"b:1\"}]\n");
        Process git = new ProcessBuilder(
                        "sh",
                        "-c",
                        "git init -q && git add . && git -c user.name=T -c user.email=t@example.org -c commit.gpgsign=false commit -qm first")
                .directory(temp.resolve("library").toFile())
                .start();
        assertThat(git.onExit().join().exitValue()).isZero();
    }

    private Result appfeed(Map<String, String> environment, String line) {
        var out = new StringWriter();
        var err = new StringWriter();
        String[] arguments = Stream.of(
                        (line + (line.startsWith("keygen") ? "" : " --library @/library")).split(" ", -1))
                .map(word -> word.replace("@", temp.toString()))
                .toArray(String[]::new);
        int status = Main.run(
                "appfeed", new Console(new PrintWriter(out), new PrintWriter(err), false, environment), arguments);
        return new Result(status, out.toString(), err.toString());
    }

    private Result appfeed(String line) {
        return appfeed(Map.of(), line);
    }

    @Test
    void keepingGoingPublishesWhatIsReadyAndExitsWithOne() throws IOException {
        Files.writeString(
                Files.createDirectories(temp.resolve("library/manifests/shop")).resolve("Chart.yaml"), "name: [");

        Result result = appfeed("publish --to @/site --keep-going");

        assertThat(result.status()).isOne();
        assertThat(result.out()).startsWith("added     wiki 1.0\nskipped   shop\nPublished serial 1");
        assertThat(result.err()).contains("manifests/shop/Chart.yaml:1");
    }

    @Test
    void aKeyIsMadeAndSignsFromAFileOrAVariable() throws IOException {
        assertThat(appfeed("keygen --out @/keys").status()).isZero();
        assertThat(appfeed("keygen --out @/keys").status()).isOne();
        assertThat(appfeed("publish --to @/site --key @/keys/appfeed.key").out())
                .startsWith("added     wiki 1.0\nPublished serial 1, signed");

        Result again = appfeed(
                Map.of("APPFEED_SIGNING_KEY", Files.readString(temp.resolve("keys/appfeed.key"))),
                "publish --to @/site --format json");
        assertThat(again.out())
                .startsWith("{\"kind\":\"appfeed.publication\"")
                .contains("\"signed\":true,\"files_written\":0");
        Result refused = appfeed("publish --to @/site --format json");
        assertThat(refused.status()).isOne();
        assertThat(refused.out())
                .startsWith("{\"kind\":\"appfeed.diagnostics\"")
                .contains("publish.key");
        assertThat(appfeed("publish --branch published --previous @/site --unsigned --dry-run")
                        .out())
                .startsWith("Would publish serial 2, not signed");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "publish",
                "publish --to @/a --branch b",
                "publish --to @/a --push",
                "publish --to @/a --key k --unsigned",
                "diff --fail-on warning",
                "diff --format sarif",
                "keygen"
            })
    void wrongUsageIsStatusTwo(String line) {
        assertThat(appfeed(line).status()).isEqualTo(2);
    }

    @Test
    void aReviewIsPrintedWhetherOrNotItFails() throws IOException {
        assertThat(appfeed("diff --base HEAD --fail-on change"))
                .matches(result -> result.status() == 0 && result.out().startsWith("No changes"));
        assertThat(appfeed("validate --since HEAD").err()).startsWith("Checked 0 apps");
        assertThat(appfeed("diff --base HEAD --comment"))
                .matches(result -> result.status() == 0 && result.err().contains("comment.not-posted"));

        Files.writeString(template, Files.readString(template).replace("b:1", "b:2"));
        Result review = appfeed("diff --base HEAD --format markdown");
        assertThat(review.status()).isOne();
        assertThat(review.out()).contains("version.not-raised", "+ spec.containers[a].image: b:2");
    }
}
