package dev.appfeed;

import static dev.appfeed.SchemaAssert.yaml;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assumptions.assumeThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.appfeed.api.Diagnostic;
import dev.appfeed.api.InitRequest;
import dev.appfeed.api.ScaffoldResult;
import dev.appfeed.feed.FileDigest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InitTest {
    @TempDir
    Path temp;

    private record Run(int status, String output) {}

    @Test
    void aCloneOfTheFirstCommitIsFaultless() throws IOException {
        Path library = temp.resolve("new/shop: apps & <more>");
        ScaffoldResult result = AppFeed.init(InitRequest.of(library));
        assertThat(Fixtures.contents(library).keySet()).containsExactlyElementsOf(result.files());
        Git git = Git.init(library);
        git.commitAll(1_700_000_000);
        Path clone = temp.resolve("clone");
        git.run("clone", "--quiet", ".", clone.toString());

        assertThat(result.files()).allMatch(file -> Files.exists(clone.resolve(file)));
        assertThat(Fixtures.text(Fixtures.build(clone))).isEqualTo("Checked 1 app: no problems\n");
        assertThat(git.run("-C", clone.toString(), "status", "--porcelain")).isEmpty();
        assertThat(clone.resolve("target/appfeed/public/index.json"))
                .content(UTF_8)
                .contains("Shop: apps & <more>");
        assertThat(clone.resolve("pom.xml"))
                .content(UTF_8)
                .contains("<artifactId>shop-apps-more</artifactId>")
                .containsPattern("appfeed-maven-plugin</artifactId>\\s*<version>\\d+\\.\\d+");
    }

    @Test
    void everyHintLeadsToASchemaInTheLibrary() throws IOException {
        AppFeed.init(InitRequest.of(temp));

        assertThat(SchemaAssert.json(Files.readString(temp.resolve(".vscode/settings.json")))
                        .get("yaml.schemas")
                        .fieldNames())
                .toIterable()
                .isNotEmpty()
                .allMatch(schema -> Files.exists(temp.resolve(schema)));
        Map.of("appfeed.yml", "settings", "manifests/welcome/welcome.yml", "pod")
                .forEach((path, name) -> assertThat(temp.resolve(path)).satisfies(file -> {
                    String hint = Files.readAllLines(file).get(0).replace("# yaml-language-server: $schema=", "");
                    assertThat(file.resolveSibling(hint)).content(UTF_8).isEqualTo(AppFeed.schema(name));
                }));
    }

    @Test
    void otherFilesStayButOneInTheWayStopsEverything() throws IOException {
        Fixtures.write(temp.resolve("LICENSE"), "ours");
        Fixtures.write(temp.resolve("README.md"), "ours");
        Fixtures.write(temp.resolve(".github"), "a file");
        Files.createSymbolicLink(temp.resolve("pom.xml"), Path.of("nowhere"));
        Map<String, String> before = Fixtures.contents(temp);

        ScaffoldResult refused = AppFeed.init(InitRequest.of(temp));

        assertThat(refused.written()).isFalse();
        assertThat(Fixtures.ids(refused.report())).containsOnly("scaffold.exists");
        assertThat(refused.report().diagnostics())
                .extracting(Diagnostic::file)
                .containsExactly(".github", "README.md", "pom.xml");
        assertThat(Fixtures.contents(temp)).isEqualTo(before);

        for (Diagnostic obstacle : refused.report().diagnostics()) {
            Files.delete(temp.resolve(obstacle.file()));
        }
        assertThat(AppFeed.init(InitRequest.of(temp)).written()).isTrue();
        assertThat(temp.resolve("LICENSE")).hasContent("ours");
    }

    @Test
    void aFileInPlaceOfTheFolderIsLeftAlone() throws IOException {
        Path file = Fixtures.write(temp.resolve("apps"), "ours");

        assertThat(Fixtures.ids(AppFeed.init(InitRequest.of(file)).report())).containsExactly("output.unwritable");
        assertThat(Fixtures.contents(temp)).isEqualTo(Map.of("apps", "ours"));
    }

    @ParameterizedTest
    @CsvSource({
        "git@example.org:a/appfeed.git, 'http, https or file URL'",
        "https://example.org/$HOME, 'http, https or file URL'",
        "https://example.org/a#--upload-pack=b, 'http, https or file URL'",
        "https://me:token@example.org/appfeed.git, would be committed",
        "https://example.org/appfeed.tar.gz#v1, #sha256="
    })
    void aSourceThatThePipelinesCouldNotUseIsRefused(String url, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> InitRequest.of(temp).withInstallFrom(url))
                .withMessageContaining(message);
    }

    @Test
    void bothPipelinesNameTheSourceAndInstallAlike() throws IOException {
        String url = "https://example.org/appfeed.git#v1";
        AppFeed.init(InitRequest.of(temp).withInstallFrom(url));
        JsonNode gitlab = yaml(Files.readString(temp.resolve(".gitlab-ci.yml")));
        JsonNode github = yaml(Files.readString(temp.resolve(".github/workflows/library.yml")));

        assertThat(gitlab.at("/variables/APPFEED_SOURCE").asText()).isEqualTo(url);
        assertThat(github.at("/env/DEFAULT_APPFEED_SOURCE").asText()).isEqualTo(url);
        String install = gitlab.at("/default/before_script/1").asText().replaceFirst("export PATH.*\n", "");
        assertThat(github.findValuesAsText("run"))
                .filteredOn(script -> script.startsWith(install))
                .hasSize(2);
    }

    @Test
    void bothPipelinesFetchAndCache() throws IOException {
        AppFeed.init(InitRequest.of(temp));

        for (String file : List.of(".gitlab-ci.yml", ".github/workflows/library.yml")) {
            assertThat(Files.readAllLines(temp.resolve(file)))
                    .anyMatch(line -> line.contains(".cache/appfeed/charts"))
                    .filteredOn(line -> line.matches(".* appfeed (validate|diff|publish) .*"))
                    .hasSize(4)
                    .allMatch(line -> line.contains(" --fetch "));
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void thePipelinesInstallFromGitOrFromAnArchive() throws Exception {
        assumeThat(Path.of("/usr/bin/curl")).isExecutable();
        AppFeed.init(InitRequest.of(temp.resolve("apps")));
        Path tool = temp.resolve("appfeed-1");
        Git git = Git.init(tool);
        for (String version : new String[] {"one", "two"}) {
            Fixtures.write(tool.resolve("bin/appfeed"), "#!/bin/sh\necho " + version + "\n")
                    .toFile()
                    .setExecutable(true);
            git.commitAll(1_700_000_000);
            git.run("tag", version);
        }
        Path archive = temp.resolve("appfeed.tar.gz");
        git.run("archive", "--prefix=appfeed-1/", "--output=" + archive, "one");
        String digest = FileDigest.of(Files.readAllBytes(archive)).sha256();

        assertThat(install(tool.toUri().toString())).isEqualTo(new Run(0, "two\ntwo\n"));
        assertThat(install(tool.toUri() + "#one")).isEqualTo(new Run(0, "one\none\n"));
        assertThat(install(archive.toUri().toString())).isEqualTo(new Run(0, "one\none\n"));
        assertThat(install(archive.toUri() + "#sha256=" + digest)).isEqualTo(new Run(0, "one\none\n"));
        assertThat(install(archive.toUri() + "#sha256=" + "0".repeat(64)))
                .matches(run -> run.status() != 0 && run.output().contains("FAILED"));
        assertThat(install("")).matches(run -> run.status() != 0 && run.output().contains("set this CI variable"));
    }

    /** Runs GitLab's install lines, and then what they put on the path. */
    private Run install(String source) throws IOException, InterruptedException {
        SystemPrograms.assumeInstalled("curl");
        String script = yaml(Files.readString(temp.resolve("apps/.gitlab-ci.yml")))
                .at("/default/before_script/1")
                .asText();
        var shell = new ProcessBuilder("sh", "-c", script + "appfeed").redirectErrorStream(true);
        shell.environment().putAll(Map.of("APPFEED_SOURCE", source, "TMPDIR", temp.toString(), "LC_ALL", "C"));
        Process process = shell.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), output);
    }
}
