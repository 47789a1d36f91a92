package dev.appfeed.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.appfeed.feed.PullException.Reason;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

/** What happens to the folder: other files, damage, rivals and a change that stops half way. */
class LocalCopyTest extends PullFixture {
    @Test
    void onlyWhatAPullWroteIsDeleted() throws Exception {
        pull();
        Path notes = Files.writeString(folder.resolve("releases/notes.txt"), "mine");
        server.files = feed.without("db").publish();

        assertThat(changes(subscriber.pull())).containsExactly("removed db 2.0.0+b1");

        assertThat(folder.resolve("charts")).doesNotExist();
        Files.delete(notes);
        assertThat(copy()).isEqualTo(digests(server.files));
    }

    @Test
    void someoneElsesFileIsNotReplaced() throws Exception {
        Files.writeString(Files.createDirectories(folder).resolve("index.json"), "mine");

        refused(Reason.FOREIGN_FILE);
    }

    @Test
    void aLinkDoesNotLeadOutOfTheFolder() throws Exception {
        Path outside = Files.createDirectory(temp.resolve("outside"));
        Files.createSymbolicLink(Files.createDirectories(folder).resolve("charts"), outside);

        refused(Reason.FOREIGN_FILE);
    }

    @Test
    void eachDamagedOrDeletedFileIsFetchedAgainAndNoOther() throws Exception {
        pull();
        for (String path : server.files.keySet()) {
            byte[] damaged = server.files.get(path).clone();
            damaged[0] ^= 1;
            Files.write(folder.resolve(path), damaged);
            assertThat(pull().written()).containsExactly(path);

            Files.delete(folder.resolve(path));
            assertThat(pull().changes()).isEmpty();
            assertThat(server.paths()).containsOnly("index.json", path);
        }
    }

    @Test
    void aDamagedStateIsNotTakenForAFreshStart() throws Exception {
        pull();
        Path state = folder.resolve(".appfeed-pull/state.json");
        Files.writeString(state, Files.readString(state).replace("\"to_delete\":[]", "\"to_delete\":[\"../a\"]"));
        refused(Reason.FOLDER);

        Files.writeString(state, "{");
        assertThat(refused(Reason.FOLDER)).endsWith("state.json is damaged");
    }

    @Test
    void aChangeThatStoppedHalfWayIsFinishedEvenOfflineAndStillReported() throws Exception {
        pull();
        server.files = feed.app("db", "chart", "3").publish();
        // A folder in a file's place, put there after the checks, stops the moves as a kill would.
        Path blocked = folder.resolve("feed.json");
        server.faults.put("charts/db-3.tgz", (exchange, content) -> {
            Files.delete(blocked);
            Files.createDirectory(blocked);
            TestServer.serve(exchange, content);
        });
        assertThatThrownBy(subscriber::pull).isInstanceOf(PullException.class);
        assertThat(folder.resolve("charts/db-3.tgz")).exists();
        assertThat(FeedJson.readIndex(Files.readAllBytes(folder.resolve("index.json")))
                        .serial())
                .isEqualTo(1);
        Files.delete(blocked);

        server.faults.put("index.json", TestServer.status(503));
        assertThatThrownBy(subscriber::pull).hasMessageEndingWith("503");
        assertThat(copy()).isEqualTo(digests(server.files));

        server.faults.clear();
        assertThat(changes(pull())).containsExactly("updated db 2.0.0+b1 -> 3");
    }

    @Test
    void rivalPullsTakeTurns() throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(4);
        int changes = 0;
        for (Future<Update> pull : threads.invokeAll(Collections.<Callable<Update>>nCopies(4, subscriber::pull))) {
            changes += pull.get().changes().size();
        }
        threads.shutdown();

        assertThat(changes).isEqualTo(2);
        assertThat(copy()).isEqualTo(digests(server.files));
    }

    @Test
    void aFolderThatARivalIsMakingIsNotTakenForAFile() throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(4);
        for (int round = 0; round < 300; round++) {
            Path fresh = temp.resolve("fresh" + round);
            var start = new CyclicBarrier(4);
            Callable<Reason> rival = () -> {
                start.await();
                try {
                    LocalCopy.open(fresh, Duration.ZERO).close();
                    return null;
                } catch (PullException e) {
                    return e.reason();
                }
            };
            for (Future<Reason> refusal : threads.invokeAll(Collections.nCopies(4, rival))) {
                assertThat(refusal.get()).isIn(null, Reason.BUSY);
            }
        }
        threads.shutdown();
    }

    @Test
    void theWaitForARivalIsBounded() throws Exception {
        subscriber = subscriber.withLimits(QUICK.withFileTime(Duration.ofMillis(1)));
        try (LocalCopy rival = LocalCopy.open(folder, Duration.ZERO)) {
            refused(Reason.BUSY);
            assertThat(rival.state()).isEqualTo(CopyState.EMPTY);
        }
    }

    @Test
    void anInterruptEndsAStalledPullAndFreesTheFolder() throws Exception {
        Thread puller = Thread.currentThread();
        server.faults.put("feed.json", TestServer.once((exchange, content) -> {
            puller.interrupt();
            TestServer.stall(exchange, content);
        }));

        assertThatThrownBy(subscriber::pull).hasMessage("the pull was interrupted");

        assertThat(Thread.interrupted()).isTrue();
        pull();
    }
}
