package dev.appfeed.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.Fixtures;
import dev.appfeed.Git;
import dev.appfeed.api.Library;
import dev.appfeed.api.Progress;
import dev.appfeed.api.Report;
import dev.appfeed.internal.cache.UserCache;
import dev.appfeed.internal.helm.Helm;
import dev.appfeed.internal.library.LibraryTree;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.storage.git.GitRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A commit is read exactly as its checkout would be. */
class GitTreeTest {
    @TempDir
    Path temp;

    @ParameterizedTest
    @ValueSource(strings = {"files", "instances", "settings", "template-branches", "translations"})
    void aCommitGivesTheDiagnosticsOfItsCheckout(String name) throws IOException {
        Git git = Git.init(temp);
        Path library = Fixtures.copy(Path.of("src/test/cases/diagnostics", name), temp.resolve("deploy"));
        Path linking = Fixtures.app(library, "linking");
        Fixtures.write(library.resolve("common.yml"), "colour: rouge\n");
        Files.createSymbolicLink(linking.resolve("linking-fr.yml"), Path.of("../../common.yml"));
        Files.createSymbolicLink(linking.resolve("README.md"), Path.of("../../../outside.md"));
        git.commitAll(1_700_000_000);
        Report onDisk = Fixtures.validate(library);
        git.run("rm", "-r", "--quiet", "deploy/manifests");
        git.commitAll(1_700_000_100);

        try (GitRepository repository = GitRepository.around(library).orElseThrow();
                var helm = new Helm(UserCache.folder("helm"))) {
            var problems = new Problems();
            LibraryTree tree = LibraryTree.open(repository.storageAt("HEAD~1").orElseThrow(), "manifests", problems)
                    .orElseThrow();
            var survey = new Survey(Library.at(library), false, Progress.NONE);
            survey.problems().addAll(problems.list());
            Report found = survey.inspect(tree, Selection.ALL, Survey.History.NONE, helm)
                    .report();

            assertThat(found.diagnostics()).isEqualTo(onDisk.diagnostics());
            assertThat(Fixtures.ids(onDisk)).contains("file.link", "translation.unknown");
            assertThat(repository.storageAt("no-such-branch")).isEmpty();
        }
    }
}
