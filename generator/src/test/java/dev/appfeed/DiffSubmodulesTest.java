package dev.appfeed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A submodule is reviewed like a folder, or the review says why it cannot be. */
class DiffSubmodulesTest {
    private static final String SHOP = "manifests/shop";
    private static final String FROM_FOLDERS = "protocol.file.allow=always";

    @TempDir
    Path temp;

    /** A library whose folder at this path is a submodule in the base. */
    private Reviewing withSubmodule(String path) throws IOException {
        Reviewing library = Reviewing.of(temp.resolve("library"), "shop", "wiki");
        Git upstream = Git.init(Fixtures.copy(library.root.resolve(path), temp.resolve("upstream")));
        upstream.commitAll(1_700_000_000);
        library.git.run("rm", "-rq", path);
        library.git.run(
                "-c",
                FROM_FOLDERS,
                "submodule",
                "add",
                "--name",
                "parts",
                upstream.folder().toUri().toString(),
                path);
        return library.land();
    }

    private static void move(Reviewing library, String path) throws IOException {
        library.edit(Reviewing.TEMPLATE, "listen 80", "listen 81");
        var submodule = new Git(library.root.resolve(path));
        submodule.commitAll(1_700_000_200);
        submodule.run("push", "-q", "origin", "HEAD:refs/heads/next");
        library.git.commitAll(1_700_000_200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"manifests", SHOP, SHOP + "/templates"})
    void itIsReadAsTheBaseHasIt(String path) throws IOException {
        Reviewing library = withSubmodule(path);
        assertThat(library.diff().report().apps()).isZero();
        assertThat(library.text()).startsWith("No changes");

        move(library, path);
        String checkedOut = library.text();
        assertThat(Reviewing.verdicts(library.json())).containsExactly("version.not-raised");
        assertThat(checkedOut).contains("listen 80", "listen 81");

        library.git.run("submodule", "deinit", "--all");
        assertThat(library.text()).isEqualTo(checkedOut);
    }

    @ParameterizedTest
    @ValueSource(strings = {"manifests", SHOP, SHOP + "/templates"})
    void oneThatMovedMustBeInitialised(String path) throws IOException {
        Reviewing library = withSubmodule(path);
        move(library, path);
        Reviewing clone = library.cloneTo(temp.resolve("clone"));

        assertThat(clone.refusal()).contains(path, "not initialised", "git submodule update --init --recursive");

        clone.git.run("-c", FROM_FOLDERS, "submodule", "update", "--init", "--recursive");
        assertThat(clone.text()).isEqualTo(library.text());
    }

    @Test
    void aShallowOneMustFetchTheCommitOfTheBase() throws IOException {
        Reviewing library = withSubmodule(SHOP);
        String pinned = library.git.run("rev-parse", "main:" + SHOP).strip();
        move(library, SHOP);
        new Git(temp.resolve("upstream")).run("merge", "-q", "next");
        Reviewing clone = library.cloneTo(temp.resolve("clone"));
        clone.git.run("-c", FROM_FOLDERS, "submodule", "update", "--init", "--depth=1");

        assertThat(clone.refusal()).contains("git fetch origin " + pinned);

        new Git(clone.root.resolve(SHOP)).run("fetch", "-q", "origin", pinned);
        assertThat(clone.text()).isEqualTo(library.text());
    }

    @Test
    void oneThatStaysNeedsNoInitialisingUnlessItsAppChanged() throws IOException {
        Reviewing clone = withSubmodule(SHOP + "/templates").cloneTo(temp.resolve("clone"));

        clone.edit(Reviewing.DESCRIPTION, "Notes for", "Pages for");
        assertThat(clone.diff().succeeded()).isTrue();
        assertThat(clone.json().findValuesAsText("app")).containsExactly("wiki");

        assertThat(clone.bump().refusal()).contains(SHOP + "/templates", "not initialised");
    }

    @ParameterizedTest
    @ValueSource(strings = {"manifests", "environments", "environments/office"})
    void oneThatHoldsAllAppsOrAnyInstanceIsAlwaysNeeded(String path) throws IOException {
        assertThat(withSubmodule(path).cloneTo(temp.resolve("clone")).refusal()).contains("not initialised");
    }

    @Test
    void aNewOneMustBeInitialised() throws IOException {
        Reviewing library = withSubmodule(SHOP);
        library.git.run("branch", "-f", "main", "HEAD~1");

        assertThat(library.text()).startsWith("No changes");
        assertThat(library.cloneTo(temp.resolve("clone")).refusal()).contains("not initialised");
    }

    @Test
    void oneThatIsRemovedTakesItsAppAway() throws IOException {
        Reviewing library = withSubmodule(SHOP);
        library.git.run("rm", "-q", SHOP, "environments/office/shop.yml");
        library.git.commitAll(1_700_000_200);

        assertThat(Reviewing.verdicts(library.json())).contains("breaking.app-removed");
        Reviewing clone = library.cloneTo(temp.resolve("clone"));
        assertThat(clone.refusal()).contains("not initialised", "on that commit");

        clone.git.run("switch", "-q", "main");
        clone.git.run("-c", FROM_FOLDERS, "submodule", "update", "--init", "--recursive");
        clone.git.run("switch", "-q", "--recurse-submodules", "change");
        assertThat(clone.text()).isEqualTo(library.text());
    }
}
