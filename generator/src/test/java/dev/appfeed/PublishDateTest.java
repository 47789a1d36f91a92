package dev.appfeed;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.appfeed.api.Library;
import dev.appfeed.api.ValidateRequest;
import dev.appfeed.feed.FeedJson;
import dev.appfeed.feed.Index;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the library sits in git makes no difference to its dates, and a missing history is never guessed at. */
class PublishDateTest {
    private static final Map<String, String> DATES =
            Map.of("wiki", "2023-11-14T22:13:20+00:00", "blog", "2023-11-14T22:16:40+00:00");

    @TempDir
    Path temp;

    private Git git;

    @BeforeEach
    void aLibraryInASubfolder() throws IOException {
        git = Git.init(temp.resolve("origin"));
        Path library = git.folder().resolve("deploy/apps");
        Fixtures.app(library, "wiki");
        git.commitAll(1_700_000_000);
        Fixtures.app(library, "wiki", Fixtures.DESCRIPTION.replace("1.0.0", "1.0.1"), Fixtures.POD);
        git.commitAll(1_700_000_100);
        Fixtures.app(library, "blog");
        git.commitAll(1_700_000_200);
    }

    @Test
    void theDateIsThatOfTheDescriptionsFirstCommit() throws IOException {
        Fixtures.app(git.folder().resolve("deploy/apps"), "draft");

        assertThat(publishDates(git.folder())).containsAllEntriesOf(DATES).containsEntry("draft", "null");
        Index index = FeedJson.readIndex(
                Files.readAllBytes(git.folder().resolve("deploy/apps/target/appfeed/public/index.json")));
        assertThat(index.apps().get(2).created()).isEqualTo(Instant.ofEpochSecond(1_700_000_000));
        assertThat(index.apps().get(2).releases().get(0).date()).isEqualTo(Instant.ofEpochSecond(1_700_000_100));
    }

    @Test
    void aLinkedWorktreeHasTheDatesOfItsOwnBranch() throws IOException {
        git.run("worktree", "add", "--quiet", "-b", "other", "../linked");
        var linked = new Git(temp.resolve("linked"));
        Fixtures.app(linked.folder().resolve("deploy/apps"), "shop");
        linked.commitAll(1_700_000_300);

        assertThat(publishDates(linked.folder()))
                .containsAllEntriesOf(DATES)
                .containsEntry("shop", "2023-11-14T22:18:20+00:00");
    }

    @Test
    void appsOutsideTheLibraryAreDatedByTheirOwnRepository() throws IOException {
        Path elsewhere = Files.createDirectory(temp.resolve("elsewhere"));
        Library library = Library.at(elsewhere).withManifests(git.folder().resolve("deploy/apps/manifests"));

        assertThat(AppFeed.writeFeed(library, elsewhere.resolve("feed.json")).succeeded())
                .isTrue();
        assertThat(dates(elsewhere.resolve("feed.json"))).isEqualTo(DATES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"shallow", "shallow-linked"})
    void aShallowCloneWarnsAndLeavesWhatItCannotKnowNull(String checkout) throws IOException {
        git.run("clone", "--quiet", "--depth=2", git.folder().toUri().toString(), "../shallow");
        new Git(temp.resolve("shallow")).run("worktree", "add", "--quiet", "--detach", "../shallow-linked");
        Path library = temp.resolve(checkout).resolve("deploy/apps");

        assertThat(Fixtures.text(Fixtures.build(library)))
                .contains("warning [git.shallow]", "GIT_DEPTH: 0", "fetch-depth: 0");
        assertThat(publishDates(temp.resolve(checkout))).isEqualTo(Map.of("wiki", "null", "blog", DATES.get("blog")));
        assertThat(Fixtures.text(AppFeed.writeFeed(Library.at(library), temp.resolve("feed.json"))))
                .contains("error [git.shallow]");
        assertThat(temp.resolve("feed.json")).doesNotExist();
        assertThat(AppFeed.validate(ValidateRequest.of(Library.at(library)).withFullHistory(true))
                        .succeeded())
                .isFalse();
        assertThat(Fixtures.validate(library).diagnostics()).isEmpty();
    }

    @Test
    void aRepositoryWithNoCommitGivesNull() throws IOException {
        Path library = Git.init(temp.resolve("new")).folder().resolve("deploy/apps");
        Fixtures.app(library, "wiki");

        assertThat(Fixtures.build(library).diagnostics()).isEmpty();
        assertThat(publishDates(temp.resolve("new"))).isEqualTo(Map.of("wiki", "null"));
    }

    @Test
    void aDamagedRepositoryWarns() throws IOException {
        String first = git.run("rev-parse", "HEAD~2").strip();
        Files.delete(git.folder().resolve(".git/objects/" + first.substring(0, 2) + "/" + first.substring(2)));

        assertThat(Fixtures.ids(Fixtures.build(git.folder().resolve("deploy/apps"))))
                .containsExactly("git.unreadable");
        assertThat(publishDates(git.folder()).values()).containsOnly("null");
    }

    private static Map<String, String> publishDates(Path checkout) throws IOException {
        Path library = checkout.resolve("deploy/apps");
        assertThat(Fixtures.build(library).succeeded()).isTrue();
        return dates(library.resolve("target/appfeed/public/feed.json"));
    }

    private static Map<String, String> dates(Path feed) throws IOException {
        var dates = new HashMap<String, String>();
        new ObjectMapper()
                .readTree(feed.toFile())
                .get("apps")
                .forEach(app -> dates.put(
                        app.get("name").asText(), app.get("publish_date").asText()));
        return dates;
    }
}
