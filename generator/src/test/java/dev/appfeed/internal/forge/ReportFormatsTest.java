package dev.appfeed.internal.forge;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.appfeed.Git;
import dev.appfeed.api.Diagnostic;
import dev.appfeed.api.Library;
import dev.appfeed.api.Report;
import dev.appfeed.api.ReportFormat;
import dev.appfeed.api.Severity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportFormatsTest {
    @TempDir
    Path folder;

    private Library library;

    @BeforeEach
    void aLibraryInASubfolder() throws IOException {
        Git.init(folder.resolve("repo"));
        library = Library.at(Files.createDirectories(folder.resolve("repo/deploy")));
    }

    @Test
    void pathsStartAtTheRepositoryWhereverTheAppsAre() throws IOException {
        assertThat(paths(whole("."), whole(".."), whole("manifests/a")))
                .containsExactly("deploy", ".", "deploy/manifests/a");

        library = library.withManifests(folder.resolve("repo/apps"));
        assertThat(paths(whole("../apps/a"), whole("appfeed.yml"))).containsExactly("apps/a", "deploy/appfeed.yml");

        Git.init(folder.resolve("other"));
        library = library.withManifests(folder.resolve("other/apps"));
        assertThat(paths(whole("../../other/apps/a"))).containsExactly("apps/a");

        library = Library.at(Files.createSymbolicLink(folder.resolve("link"), library.root()));
        assertThat(paths(whole("manifests/a"))).containsExactly("deploy/manifests/a");
    }

    @Test
    void aLineBelongsToTheFileBehindALink() throws IOException {
        Files.createSymbolicLink(
                library.root().resolve("a.yml"), Files.createFile(library.root().resolve("shared.yml")));

        assertThat(paths(whole("a.yml"), error("a.yml", 2, "bad")))
                .containsExactly("deploy/a.yml", "deploy/shared.yml");
    }

    @Test
    void textCannotLeaveItsAnnotation() {
        assertThat(write(ReportFormat.GITHUB, whole(".."), error("a,b::c\n.yml", 2, "5%0A\r\n::stop ##[error]\u001b")))
                .isEqualTo("""
                        ::error title=field.type::whole
                        ::error file=deploy/a%2Cb%3A%3Ac<U+000A>.yml,line=2,col=3,endColumn=6,title=field.type::\
                        5%250A<U+000D><U+000A>::stop ## [error]<U+001B>%0Ahint: mend it
                        """);
        assertThat(write(ReportFormat.GITHUB, error("a", 1, "x".repeat(5_000))))
                .endsWith("::" + "x".repeat(4_093) + "...\n");
    }

    @Test
    void errorsComeFirstAndTheCutIsNamed() {
        var warning = new Diagnostic("field.unknown", Severity.WARNING, null, "a", null, "odd", null);
        Diagnostic[] many = Stream.concat(
                        IntStream.rangeClosed(1, 12).mapToObj(line -> error("b", line, "bad")), Stream.of(warning))
                .toArray(Diagnostic[]::new);

        assertThat(write(ReportFormat.GITHUB, many).lines())
                .hasSize(12)
                .endsWith(
                        "::warning file=deploy/a,title=field.unknown::odd",
                        "::notice title=appfeed::GitHub shows only 10 of 12 errors. The step's log has them all.");
    }

    @Test
    void fingerprintsAreDistinctAndSurviveMovedLines() throws IOException {
        List<String> before =
                fingerprints(error("a", 2, "see line 1"), error("a", 5, "see line 1"), error("b", 2, "x"));
        List<String> after = fingerprints(
                error("a", 1, "new"), error("a", 12, "see line 11"), error("a", 15, "see line 11"), error("b", 3, "x"));

        assertThat(after).doesNotHaveDuplicates().endsWith(before.toArray(String[]::new));
    }

    @Test
    void codeQualityGivesAFolderALine() {
        assertThat(write(ReportFormat.GITLAB)).isEqualTo("[]\n");
        assertThat(write(ReportFormat.GITLAB, whole("é##[")).replaceFirst("[0-9a-f]{64}", "HASH"))
                .isEqualTo("""
                [{"description":"whole","check_name":"field.type","fingerprint":"HASH","severity":"major",\
                "location":{"path":"deploy/\\u00E9##\\u005b","lines":{"begin":1}}}]
                """);
    }

    @Test
    void sarifHasWhatGitHubDemands() throws IOException {
        JsonNode run = ApiResponse.MAPPER
                .readTree(write(ReportFormat.SARIF, whole("a"), error("é b+#.yml", 2, "{0} [x](y)")))
                .at("/runs/0");

        assertThat(run.at("/tool/driver/rules"))
                .singleElement()
                .satisfies(rule ->
                        assertThat(rule.findValuesAsText("text")).hasSize(3).doesNotContain(""));
        assertThat(run.findValuesAsText("uri")).containsExactly("deploy/a", "deploy/%C3%A9%20b%2B%23.yml");
        assertThat(run.findValues("region"))
                .map(JsonNode::toString)
                .containsExactly(
                        "{\"startLine\":1,\"startColumn\":1,\"endLine\":1,\"endColumn\":2}",
                        "{\"startLine\":2,\"startColumn\":3,\"endLine\":2,\"endColumn\":7}");
        assertThat(run.at("/results/1/message/text").asText()).isEqualTo("{{0}} [x] (y)\nhint: mend it");
    }

    @Test
    void sarifStopsAtGitHubsLimit() throws IOException {
        List<Annotation> findings = Collections.nCopies(25_001, new Annotation(whole("a"), "a", "0"));

        JsonNode run = ApiResponse.MAPPER.readTree(Sarif.of(findings)).at("/runs/0");

        assertThat(run.path("results").size()).isEqualTo(25_000);
        assertThat(run.path("invocations").toString()).contains("Only 25000 of 25001");
    }

    private static Diagnostic whole(String file) {
        return new Diagnostic("field.type", Severity.ERROR, null, file, null, "whole", null);
    }

    private static Diagnostic error(String file, int line, String message) {
        var at = new Diagnostic.Position(line, 3, 4, "  text");
        return new Diagnostic("field.type", Severity.ERROR, "wiki", file, at, message, "mend it");
    }

    private List<String> paths(Diagnostic... diagnostics) throws IOException {
        return ApiResponse.MAPPER
                .readTree(write(ReportFormat.GITLAB, diagnostics))
                .findValuesAsText("path");
    }

    private List<String> fingerprints(Diagnostic... diagnostics) throws IOException {
        return ApiResponse.MAPPER
                .readTree(write(ReportFormat.GITLAB, diagnostics))
                .findValuesAsText("fingerprint");
    }

    private String write(ReportFormat format, Diagnostic... diagnostics) {
        return ReportFormats.write(new Report(1, List.of(diagnostics), false), format, library);
    }
}
