package dev.appfeed;

import static dev.appfeed.Publishing.index;
import static dev.appfeed.Publishing.refusal;
import static dev.appfeed.Publishing.succeed;
import static dev.appfeed.Publishing.versions;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.api.Library;
import dev.appfeed.api.PublishRequest;
import dev.appfeed.api.PublishResult;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.config.keys.AuthorizedKeysAuthenticator;
import org.apache.sshd.server.keyprovider.SimpleGeneratorHostKeyProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A branch of a real bare repository, reached as a folder, over HTTP and over SSH. */
class PublishBranchTest {
    @TempDir
    Path temp;

    private Git bare;
    private GitServer server;
    private Publishing library;

    @BeforeAll
    static void needsGit() {
        SystemPrograms.assumeInstalled("git");
    }

    @BeforeEach
    void cloneALibrary() throws IOException {
        new Publishing(Git.init(temp.resolve("source")))
                .pod("wiki", "1.0.0")
                .git
                .run("clone", "-q", "--bare", ".", "../apps.git");
        bare = new Git(temp.resolve("apps.git"));
        server = new GitServer(temp);
        library = cloneOverHttp("one");
    }

    @AfterEach
    void stopServer() {
        server.close();
    }

    private Publishing cloneOverHttp(String name) throws IOException {
        bare.run("clone", "-q", ".", "../" + name);
        var clone = new Publishing(new Git(temp.resolve(name)));
        clone.git.run("remote", "set-url", "origin", server.url() + "/apps.git");
        return clone;
    }

    private String tip() throws IOException {
        return bare.run("rev-parse", "published");
    }

    @Test
    void theWorkTreeIsUntouchedAndTheSameContentMakesNoCommit() throws IOException {
        Fixtures.write(library.root.resolve("staged.txt"), "work in progress");
        library.git.run("add", "staged.txt");
        succeed(library.pushing());
        String first = tip();

        assertThat(library.git.run("status", "--short", "--branch"))
                .isEqualTo("## main...origin/main\nA  staged.txt\n");
        assertThat(library.git.run("rev-parse", "published")).isEqualTo(first);
        assertThat(succeed(cloneOverHttp("two").pushing()).toText()).startsWith("Nothing changed");
        assertThat(tip()).isEqualTo(first);
        assertThat(bare.run("fsck", "--strict", "--no-progress")).isEmpty();
        assertThat(bare.run("log", "--format=%B", "published"))
                .startsWith("Publish serial 1\n\nadded     wiki 1.0.0\n");
    }

    @Test
    void otherPeoplesFilesStayAndAWipedBranchIsNoFreshStart() throws IOException {
        succeed(library.pushing());
        bare.run("clone", "-q", "--branch=published", ".", "../pages");
        var pages = new Publishing(new Git(temp.resolve("pages")));
        pages.write("CNAME", "apps.example.org").git.run("push", "-q");
        succeed(library.pod("wiki", "1.1.0").pushing());
        assertThat(bare.run("show", "published:CNAME")).isEqualTo("apps.example.org");

        pages.git.run("pull", "-q");
        pages.git.run("rm", "-rq", ".");
        pages.commit().git.run("push", "-q");
        assertThat(refusal(library.pushing())).contains("there was a publication here");
    }

    @Test
    void withoutPushAFreshCloneBuildsOnTheRemotesBranchAndAPushCanFollow() throws IOException {
        succeed(library.pushing());
        String first = tip();
        Publishing other = cloneOverHttp("two").pod("wiki", "1.1.0");
        succeed(other.pushing().withDryRun(true));
        succeed(other.pushing().withPush(false));

        assertThat(versions(index(other.git))).containsExactly("wiki 1.1.0", "wiki 1.0.0");
        assertThat(tip()).isEqualTo(first);
        succeed(other.pushing());
        assertThat(index(bare).serial()).isEqualTo(2);
    }

    @Test
    void aLocalPublicationThatTheRemoteHasOvertakenIsNotDroppedInSilence() throws IOException {
        succeed(library.pushing().withPush(false));
        succeed(cloneOverHttp("two").pod("shop", "1.0.0").pushing());

        assertThat(refusal(library.pushing())).contains("git branch -D published");
    }

    @Test
    void aBranchThatIsCheckedOutAnywhereIsRefused() throws IOException {
        library.git.run("worktree", "add", "-q", "-b", "published", "../pages");

        assertThat(refusal(library.pushing())).contains("checked out");
        assertThat(refusal(PublishRequest.toBranch(Library.at(library.root), "main")))
                .contains("checked out");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theLoserOfARaceBuildsOnTheWinnersCommit(boolean branchExists) throws IOException {
        if (branchExists) {
            succeed(library.pushing());
        }
        Publishing winner = cloneOverHttp("two").pod("shop", "1.0.0");
        server.onNextPush.set(deliver -> {
            succeed(winner.pushing());
            return deliver.call() != null;
        });
        PublishResult loser = succeed(library.pod("wiki", "1.1.0").pushing());

        assertThat(loser.serial()).isEqualTo(branchExists ? 3 : 2);
        assertThat(versions(index(bare))).containsExactly("shop 1.0.0", "wiki 1.1.0", "wiki 1.0.0");
    }

    @Test
    void theLoserOfARaceCannotAlterTheWinnersVersion() throws IOException {
        Publishing winner = cloneOverHttp("two").write("manifests/wiki/wiki.kube.yml", Fixtures.POD);
        server.onNextPush.set(deliver -> {
            succeed(winner.pushing());
            return deliver.call() != null;
        });

        assertThat(refusal(library.pushing())).contains("[publish.changed]");
    }

    @Test
    void racingProcessesLoseNoRelease() throws IOException {
        var publishers = new ArrayList<Publishing>();
        for (String app : List.of("a", "b", "c")) {
            publishers.add(cloneOverHttp(app).pod(app, "1.0.0"));
        }
        publishers.get(0).git.run("remote", "set-url", "origin", bare.folder().toString());
        var processes = new ArrayList<Process>();
        for (Publishing publisher : publishers) {
            processes.add(publisher.start());
        }

        for (Process process : processes) {
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(process.onExit().join().exitValue()).as(output).isZero();
        }
        assertThat(versions(index(bare))).containsExactly("a 1.0.0", "b 1.0.0", "c 1.0.0", "wiki 1.0.0");
        assertThat(index(bare).serial()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void killedInThePushTheBranchHoldsTheOldPublicationOrTheNew(boolean arrives) throws IOException {
        succeed(library.pushing());
        library.pod("wiki", "1.1.0");
        var publisher = new CompletableFuture<Process>();
        server.onNextPush.set(deliver -> {
            if (arrives) {
                deliver.call();
            }
            publisher.join().destroyForcibly().waitFor();
            return false;
        });
        publisher.complete(library.start());

        assertThat(publisher.join().onExit().join().exitValue()).isEqualTo(128 + 9);
        assertThat(index(bare).serial()).isEqualTo(arrives ? 2 : 1);
        assertThat(succeed(library.pushing()).serial()).isEqualTo(2);
        assertThat(bare.run("rev-list", "--count", "published")).isEqualTo("2\n");
    }

    @Test
    void aPushWhoseAnswerIsLostStillCounts() throws IOException {
        server.onNextPush.set(deliver -> deliver.call() == null);

        assertThat(succeed(library.pushing()).toText()).startsWith("added");
        assertThat(bare.run("rev-list", "--count", "published")).isEqualTo("1\n");
    }

    @Test
    void aRefusedPushSaysWhatTheServerSaid() throws IOException {
        Path hook = Fixtures.write(
                bare.folder().resolve("hooks/pre-receive"), "#!/bin/sh\necho this branch is protected\nexit 1\n");
        assertThat(hook.toFile().setExecutable(true)).isTrue();

        assertThat(refusal(library.pushing())).contains("[publish.branch]", "this branch is protected");
        assertThat(library.git.run("branch", "--list", "published")).isEmpty();
    }

    @Test
    void theTokenWinsOverTheAddressesOwnAndNeitherIsShown() throws IOException {
        server.credentials = "x-access-token:s3cret";
        library.git.run("remote", "set-url", "origin", server.url().replace("//", "//job:r3adonly@") + "/apps.git");

        assertThat(refusal(library.pushing())).contains("APPFEED_GIT_TOKEN").doesNotContain("r3adonly");
        assertThat(refusal(library.pushing().withEnvironment(Map.of("APPFEED_GIT_TOKEN", "wr0ng"))))
                .doesNotContain("wr0ng");
        succeed(library.pushing().withEnvironment(Map.of("APPFEED_GIT_TOKEN", "s3cret")));
        server.credentials = "job:r3adonly";
        succeed(library.pod("wiki", "1.1.0").pushing());
    }

    @Test
    void overTlsTheTokenGoesOnlyToAServerThatJavaTrusts() throws Exception {
        Path store = temp.resolve("forge.p12");
        try (var secure = GitServer.overTls(temp, store)) {
            secure.credentials = "x-access-token:s3cret";
            library.git.run("remote", "set-url", "origin", secure.url() + "/apps.git");

            assertThat(refusal(library.pushing().withEnvironment(Map.of("APPFEED_GIT_TOKEN", "s3cret"))))
                    .contains("[publish.branch]", "Java does not trust its certificate", "javax.net.ssl.trustStore");
            assertThat(secure.authorizations).isEmpty();

            ProcessBuilder trusting = library.process();
            trusting.command()
                    .addAll(
                            1,
                            List.of(
                                    "-Djavax.net.ssl.trustStore=" + store,
                                    "-Djavax.net.ssl.trustStorePassword=" + GitServer.STORE_PASSWORD));
            Process publisher = trusting.start();
            String output = new String(publisher.getInputStream().readAllBytes(), UTF_8);
            assertThat(publisher.waitFor()).as(output).isZero();
            assertThat(versions(index(bare))).containsExactly("wiki 1.0.0");
        }
    }

    @Test
    void theTokenDoesNotFollowARedirectToAnotherOrigin() throws IOException {
        try (var elsewhere = new GitServer(temp)) {
            elsewhere.credentials = "x-access-token:s3cret";
            server.redirect = elsewhere.url();

            assertThat(refusal(library.pushing().withEnvironment(Map.of("APPFEED_GIT_TOKEN", "s3cret"))))
                    .contains("[publish.branch]");
            assertThat(elsewhere.authorizations).containsOnly("");
        }
    }

    @Test
    void theRealSshPushes() throws IOException {
        Path key = temp.resolve("id");
        SystemPrograms.assumeInstalled("ssh");
        assertThat(new ProcessBuilder("ssh-keygen", "-q", "-t", "ecdsa", "-N", "", "-f", key.toString())
                        .start()
                        .onExit()
                        .join()
                        .exitValue())
                .isZero();
        try (SshServer ssh = SshServer.setUpDefaultServer()) {
            ssh.setHost("127.0.0.1");
            ssh.setKeyPairProvider(new SimpleGeneratorHostKeyProvider());
            ssh.setPublickeyAuthenticator(new AuthorizedKeysAuthenticator(temp.resolve("id.pub")));
            ssh.setCommandFactory((channel, command) -> new GitOverSsh(command));
            ssh.start();
            PublishRequest request =
                    library.pushing().withRemote("ssh://git@127.0.0.1:" + ssh.getPort() + bare.folder());
            String command =
                    "ssh -F none -o BatchMode=yes -o IdentityAgent=none -o StrictHostKeyChecking=no -o UserKnownHostsFile="
                            + temp.resolve("hosts") + " -i ";

            assertThat(refusal(request.withEnvironment(Map.of("GIT_SSH_COMMAND", command + temp.resolve("none")))))
                    .contains("Permission denied");
            succeed(request.withEnvironment(Map.of("GIT_SSH_COMMAND", command + key)));
        }
        assertThat(versions(index(bare))).containsExactly("wiki 1.0.0");
    }

    /** MINA's own shell commands alter line ends, as a terminal would. */
    private static final class GitOverSsh extends org.apache.sshd.server.command.AbstractCommandSupport {
        GitOverSsh(String command) {
            super(command, null);
        }

        @Override
        public void run() {
            try {
                Process git = new ProcessBuilder("sh", "-c", getCommand()).start();
                new Thread(() -> pump(getInputStream(), git.getOutputStream())).start();
                pump(git.getInputStream(), getOutputStream());
                onExit(git.onExit().join().exitValue());
            } catch (IOException e) {
                onExit(1);
            }
        }

        private static void pump(InputStream from, OutputStream to) {
            byte[] buffer = new byte[8192];
            try (to) {
                for (int count = from.read(buffer); count >= 0; count = from.read(buffer)) {
                    to.write(buffer, 0, count);
                    to.flush();
                }
            } catch (IOException closed) {
                // The other side has said all that it will.
            }
        }
    }

    @Test
    void theSourceBranchIsRefusedEvenWhenCiHasDetachedFromIt() throws IOException {
        library.git.run("switch", "-q", "--detach");

        assertThat(refusal(PublishRequest.toBranch(Library.at(library.root), "main")
                        .withPush(true)))
                .contains("the library's own history");
    }
}
