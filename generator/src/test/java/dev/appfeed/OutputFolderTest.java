package dev.appfeed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.api.BuildRequest;
import dev.appfeed.api.Library;
import dev.appfeed.api.Part;
import dev.appfeed.api.Report;
import dev.appfeed.api.ValidateRequest;
import dev.appfeed.internal.disk.OutputFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A build replaces its own earlier output as a whole, and nothing else. */
class OutputFolderTest {
    @TempDir
    Path library;

    private Path out;

    @BeforeEach
    void oneApp() throws IOException {
        Fixtures.app(library, "wiki");
        out = library.resolve("target/appfeed");
    }

    @Test
    void anInvalidLibraryLeavesTheEarlierOutputUntouched() throws IOException {
        Fixtures.build(library);
        Map<String, String> before = Fixtures.contents(out);
        Fixtures.app(library, "broken", "category: [", Fixtures.POD);

        assertThat(Fixtures.build(library).succeeded()).isFalse();
        assertThat(Fixtures.contents(out)).isEqualTo(before).containsKey("public/feed.json");
    }

    @Test
    void aWarningStopsAStrictBuildBeforeItWrites() throws IOException {
        Fixtures.app(library, "wiki", Fixtures.DESCRIPTION + "colour: red\n", Fixtures.POD);

        Report report = AppFeed.build(BuildRequest.of(Library.at(library)).withStrict(true));

        assertThat(report.summary()).isEqualTo("Checked 1 app: 1 warning (warnings fail in strict mode)");
        assertThat(library.resolve("target")).doesNotExist();
    }

    @Test
    void aRemovedAppGoesAndOtherPeoplesFilesStay() throws IOException {
        Path gone = Fixtures.app(library, "gone");
        Fixtures.build(library);
        Fixtures.write(out.resolve("notes.txt"), "mine");
        Fixtures.write(out.resolve("public/CNAME"), "apps.example.org");
        Fixtures.write(out.resolve("public/apps/gone/photo.txt"), "mine too");
        Files.createDirectories(out.resolve("public/.git/refs"));
        Files.createSymbolicLink(out.resolve("public/latest"), Path.of("feed.json"));
        Files.createFile(gone.resolve(".remove"));

        assertThat(Fixtures.build(library).succeeded()).isTrue();

        assertThat(Fixtures.contents(out).keySet())
                .contains("notes.txt", "public/CNAME")
                .filteredOn(path -> path.contains("gone"))
                .containsExactly("public/apps/gone/photo.txt");
        assertThat(out.resolve("public/.git/refs")).isDirectory();
        assertThat(out.resolve("public/latest")).isSymbolicLink();
        assertThat(out.resolve("rendered/preview/gone")).doesNotExist();
    }

    @Test
    void aFolderThatAppfeedDidNotWriteIsRefused() throws IOException {
        Fixtures.write(out.resolve("public/thesis.txt"), "years of work");

        assertThat(Fixtures.text(Fixtures.build(library))).startsWith("target/appfeed/public: error [output.foreign]");
        assertThat(Fixtures.contents(out)).isEqualTo(Map.of("public/thesis.txt", "years of work"));
    }

    @Test
    void aForeignFileInThePlaceOfANewOneIsRefused() throws IOException {
        Fixtures.build(library);
        Fixtures.write(out.resolve("public/apps/blog/index.html"), "by hand");
        Map<String, String> before = Fixtures.contents(out);
        Fixtures.app(library, "blog");

        assertThat(Fixtures.text(Fixtures.build(library)))
                .startsWith("target/appfeed/public/apps/blog/index.html: error [output.foreign]");
        assertThat(Fixtures.contents(out)).isEqualTo(before);
    }

    @Test
    void onlyLeavesTheOtherPartsAsTheyWere() throws IOException {
        Fixtures.build(library);
        Fixtures.app(
                library, "wiki", Fixtures.DESCRIPTION.replace("1.0.0", "2.0.0"), Fixtures.POD.replace("1.0", "2.0"));

        AppFeed.build(BuildRequest.of(Library.at(library)).withParts(Set.of(Part.FEED)));

        assertThat(out.resolve("public/feed.json")).content().contains("2.0.0");
        assertThat(out.resolve("public/apps/wiki/index.html")).content(UTF_8).contains("1.0.0");
        assertThat(out.resolve("rendered/preview/wiki/manifests.yaml"))
                .content()
                .contains("wiki:1.0");
        assertThat(Fixtures.build(library).succeeded()).isTrue();
        assertThat(out.resolve("public/apps/wiki/index.html")).content(UTF_8).contains("2.0.0");
    }

    @Test
    void aRunKilledBetweenItsRenamesIsUndoneByTheNext() throws IOException {
        Fixtures.build(library);
        Fixtures.write(out.resolve("public/CNAME"), "apps.example.org");
        Map<String, String> before = Fixtures.contents(out);
        Files.createDirectories(out.resolve(".appfeed/old"));
        Files.move(out.resolve("public"), out.resolve(".appfeed/old/public"));
        Fixtures.write(out.resolve(".appfeed/new/public/feed.json"), "half");

        assertThat(Fixtures.build(library).succeeded()).isTrue();
        assertThat(Fixtures.contents(out)).isEqualTo(before);
    }

    @Test
    void anOutputThatCannotBeWrittenIsADiagnostic() throws IOException {
        Fixtures.write(library.resolve("target"), "a file");

        assertThat(Fixtures.ids(Fixtures.build(library))).containsExactly("output.unwritable");
    }

    @Test
    void buildsIntoOneFolderWaitForEachOther() throws IOException {
        List<CompletableFuture<Report>> builds = IntStream.range(0, 4)
                .mapToObj(i ->
                        CompletableFuture.supplyAsync(() -> Fixtures.build(library), job -> new Thread(job).start()))
                .toList();

        assertThat(builds).allMatch(build -> build.join().succeeded());
        assertThat(Fixtures.contents(out)).containsKey("public/index.json");
    }

    @Test
    void whatARivalBuildIsWritingIsNotTakenForSomeoneElses() throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(4);
        for (int round = 0; round < 300; round++) {
            Path fresh = out.resolve("round" + round);
            var start = new CyclicBarrier(4);
            Callable<Path> rival = () -> {
                start.await();
                OutputFolder.replace(fresh, Set.of(Part.FEED), sink -> {
                    sink.put(Part.FEED, "public/a", new byte[1]);
                    return Set.of();
                });
                return fresh;
            };
            for (Future<Path> build : threads.invokeAll(Collections.nCopies(4, rival))) {
                assertThat(build.get()).isDirectoryContaining("glob:**/public");
            }
        }
        threads.shutdown();
    }

    @Test
    void appsInTheRootAreNotConfusedWithTheOutput() {
        Library flat = Library.at(library.resolve("manifests")).withManifests(library.resolve("manifests"));
        AppFeed.build(BuildRequest.of(flat));
        AppFeed.build(BuildRequest.of(flat).withOut(flat.root().resolve("dist")));

        assertThat(Fixtures.text(AppFeed.validate(ValidateRequest.of(flat)))).isEqualTo("Checked 1 app: no problems\n");
    }
}
