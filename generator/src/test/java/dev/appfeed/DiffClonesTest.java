package dev.appfeed;

import static dev.appfeed.Reviewing.DESCRIPTION;
import static dev.appfeed.Reviewing.POD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.api.DiffRequest;
import dev.appfeed.api.Library;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Clones that lack objects, and checkouts that lack files. */
class DiffClonesTest {
    @TempDir
    Path temp;

    private Reviewing library;

    @BeforeEach
    void makeLibrary() throws IOException {
        library = Reviewing.of(temp.resolve("library"), "wiki");
        Fixtures.app(library.root, "other");
        library.write("environments/lab/other.yml", "app: other\n").land();
    }

    @ParameterizedTest
    @ValueSource(strings = {"blob:none", "tree:0"})
    void aPartialCloneFailsUntilItHasTheBase(String filter) throws IOException {
        library.edit(POD, "wiki:4.1", "wiki:5.0").git.commitAll(1_700_000_200);
        Reviewing clone = library.cloneTo(temp.resolve("clone"), "--filter=" + filter);

        assertThat(clone.refusal()).contains("partial clone", "git fetch --refetch --no-filter");

        clone.git.run("fetch", "-q", "--refetch", "--no-filter");
        assertThat(Reviewing.verdicts(clone.json())).containsExactly("version.not-raised");
    }

    @Test
    void aPartialCloneReviewsWhatNeedsNoMissingObject() throws IOException {
        library.edit(POD, "wiki:4.1", "wiki:5.0").land();
        Fixtures.app(library.root, "fresh");
        library.git.commitAll(1_700_000_200);
        Reviewing clone = library.cloneTo(temp.resolve("clone"), "--filter=blob:none", "--sparse");
        clone.git.run("sparse-checkout", "set", "manifests/fresh", "environments");

        assertThat(clone.diff().succeeded()).isTrue();
        assertThat(clone.json().findValuesAsText("app")).containsExactly("fresh");
    }

    @Test
    void aLostObjectIsNotTakenForAnAbsentFile() throws IOException {
        String blob = library.git.run("rev-parse", "main:" + POD).strip();
        library.edit(POD, "wiki:4.1", "wiki:5.0");
        Path object = library.root.resolve(".git/objects/" + blob.substring(0, 2) + "/" + blob.substring(2));
        assertThat(object.toFile().setWritable(true)).isTrue();
        Files.delete(object);

        assertThat(library.refusal()).contains(POD, "git fsck");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--cone manifests/wiki",
                "--cone --sparse-index manifests/wiki",
                "--no-cone /manifests/wiki/",
                "--no-cone /* !other* !*.kube.yml !/environments/"
            })
    void aSparseCheckoutIsReviewedAsAFullOne(String patterns) throws IOException {
        library.edit("manifests/other/other.kube.yml", "image: ", "image: elsewhere.example/")
                .git
                .commitAll(1_700_000_200);
        String full = library.bump().text();
        library.git.run(("sparse-checkout set " + patterns).split(" ", -1));

        assertThat(library.root.resolve("manifests/other")).doesNotExist();
        assertThat(library.text()).isEqualTo(full).contains("== other", "== wiki");
        assertThat(library.validateSince().apps()).isEqualTo(2);
    }

    @Test
    void whatIsDeletedWithinASparseCheckoutIsRemoved() throws IOException {
        library.git.run("sparse-checkout", "set", "manifests/wiki");
        Files.delete(library.root.resolve(POD));
        Files.delete(library.root.resolve(DESCRIPTION));
        Files.delete(library.root.resolve("manifests/wiki"));

        assertThat(Reviewing.verdicts(library.json())).contains("breaking.app-removed");
        assertThat(library.text()).doesNotContain("== other");
    }

    @Test
    void thePatternsOfACheckoutThatIsNoLongerSparseHideNothing() throws IOException {
        library.git.run("sparse-checkout", "set", "manifests/wiki");
        library.git.run("sparse-checkout", "disable");
        library.git.run("rm", "-rq", "manifests/other");

        assertThat(Reviewing.verdicts(library.json())).contains("breaking.app-removed");
    }

    @Test
    void aSha256RepositoryIsNamed() throws IOException {
        var git = new Git(Fixtures.copy(Path.of("src/test/cases/review/wiki"), temp.resolve("modern")));
        git.run("init", "-q", "--object-format=sha256");
        git.commitAll(1_700_000_000);

        assertThat(Fixtures.text(
                        AppFeed.diff(DiffRequest.of(Library.at(git.folder())).withBase("HEAD"))
                                .report()))
                .contains("[git.base]", "SHA-256", "fast-export");
    }
}
