package dev.appfeed;

import static dev.appfeed.Reviewing.DESCRIPTION;
import static dev.appfeed.Reviewing.POD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.api.DiffRequest;
import dev.appfeed.api.DiffResult;
import dev.appfeed.api.Library;
import dev.appfeed.api.PublishRequest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A version that another change has taken since this one began. */
class DiffTakenVersionsTest {
    @TempDir
    Path temp;

    private Reviewing library;

    @BeforeEach
    void makeLibrary() throws IOException {
        library = Reviewing.of(temp.resolve("library"), "wiki");
    }

    /** Commits a version with an image of its own to a branch, which starts at the base if it is new. */
    private void release(String branch, String version, String tag) throws IOException {
        boolean exists = !library.git.run("branch", "--list", branch).isEmpty();
        library.git.run("switch", "-qC", branch, exists ? branch : "change");
        library.git.run("checkout", "change", "--", ".");
        raise(version, tag).git.commitAll(1_700_000_200);
    }

    private Reviewing raise(String version, String tag) throws IOException {
        return library.edit(DESCRIPTION, "1.0.0", version).edit(POD, "wiki:4.1", "wiki:" + tag);
    }

    private void publish() {
        assertThat(AppFeed.publish(PublishRequest.toBranch(Library.at(library.root), "published"))
                        .report()
                        .succeeded())
                .isTrue();
    }

    private void propose(String version, String tag) throws IOException {
        library.git.run("switch", "-q", "change");
        raise(version, tag).git.commitAll(1_700_000_300);
    }

    @Test
    void theTargetBranchHasTakenIt() throws IOException {
        release("main", "1.0.1", "5.0");
        propose("1.0.1", "6.0");

        assertThat(library.diff().succeeded()).isFalse();
        assertThat(Fixtures.text(library.diff().report()))
                .contains(DESCRIPTION + ":", "[version.taken]", "target branch", "wiki.kube.yml", "version to 1.0.2");
        assertThat(library.diff().print(DiffResult.Format.MARKDOWN, false)).contains("target branch");
        assertThat(Fixtures.ids(library.validateSince())).containsExactly("version.taken");

        assertThat(library.edit(DESCRIPTION, "1.0.1", "1.0.2").diff().succeeded())
                .isTrue();
    }

    @Test
    void inCiTheTargetIsTheBranchAndNotTheBaseCommit() throws IOException {
        String fork = library.git.run("rev-parse", "main").strip();
        release("main", "1.0.1", "5.0");
        propose("1.0.1", "6.0");
        DiffRequest request = DiffRequest.of(Library.at(library.cloneTo(temp.resolve("clone")).root))
                .withEnvironment(Map.of(
                        "GITLAB_CI", "true",
                        "CI_MERGE_REQUEST_IID", "7",
                        "CI_PROJECT_ID", "1",
                        "CI_MERGE_REQUEST_PROJECT_ID", "1",
                        "CI_MERGE_REQUEST_DIFF_BASE_SHA", fork,
                        "CI_MERGE_REQUEST_TARGET_BRANCH_NAME", "main"));

        assertThat(Fixtures.ids(AppFeed.diff(request).report())).containsExactly("version.taken");
    }

    @Test
    void theSameRecipeMayHaveItToo() throws IOException {
        release("main", "1.0.1", "5.0");
        publish();
        propose("1.0.1", "5.0");
        library.edit(DESCRIPTION, "Notes for", "Pages for");

        assertThat(library.diff().succeeded()).isTrue();
        assertThat(library.diff().report().diagnostics()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"9, is published already", "1, were published and dropped"})
    void thePublicationHasTakenItAndTheNextToo(int kept, String cause) throws IOException {
        library.write("appfeed.yml", "keep_versions: " + kept).land();
        release("hotfix", "1.0.1", "5.0");
        publish();
        release("hotfix", "1.0.2", "5.1");
        publish();
        propose("1.0.1", "6.0");

        for (Reviewing clone : List.of(library, library.cloneTo(temp.resolve("clone")))) {
            assertThat(clone.diff().succeeded()).isFalse();
            assertThat(Fixtures.text(clone.diff().report())).contains("[version.taken]", cause, "version to 1.0.3");
        }
    }

    @ParameterizedTest
    @CsvSource({"warning, 1", "off, 0"})
    void itPassesWherePublishingWouldOnlyHoldItBack(String level, int warnings) throws IOException {
        library.write("appfeed.yml", "rules: {version.not-raised: '" + level + "'}")
                .land();
        release("main", "1.0.1", "5.0");
        publish();
        propose("1.0.1", "6.0");

        assertThat(library.diff().succeeded()).isTrue();
        assertThat(Fixtures.ids(library.diff().report()))
                .isEqualTo(Collections.nCopies(warnings, "version.not-raised"));
    }

    @Test
    void aPublicationThatCannotBeReadFailsOnlyANewVersion() throws IOException {
        publish();
        library.git.run("switch", "-q", "published");
        library.write("index.json", "{").git.commitAll(1_700_000_200);
        library.git.run("switch", "-q", "change");
        assertThat(library.edit(DESCRIPTION, "Notes for", "Pages for").diff().succeeded())
                .isTrue();

        assertThat(library.bump().diff().succeeded()).isFalse();
        assertThat(Fixtures.text(library.diff().report())).contains("[git.base]", "index.json");
    }

    @Test
    void aPartialCloneCannotTellWhetherANewAppIsPublished() throws IOException {
        publish();
        Fixtures.app(library.root, "fresh");
        library.git.commitAll(1_700_000_200);

        assertThat(library.cloneTo(temp.resolve("clone"), "--filter=blob:none").refusal())
                .contains("index.json", "partial clone");
    }
}
