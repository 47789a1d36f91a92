package dev.appfeed.internal.cli;

import dev.appfeed.feed.internal.Resources;
import dev.appfeed.internal.storage.git.GitRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;

/**
 * Runs the everyday commands on a new library in the current folder. The launcher archives the classes that this loads;
 * see {@code class-cache.sh}.
 */
public final class CdsTrainingRun {
    private static final List<String> APP_FILES =
            List.of("training.yml", "training-fr.yml", "training.kube.yml", "README.md");

    private CdsTrainingRun() {}

    public static void main(String[] args) throws IOException, GitAPIException {
        run("init library");
        addApp(Path.of("library/manifests/training"));
        commit(Path.of("library"));
        run("build --library library");
        run("build --library library --only feed --format json");
        run("render welcome --library library");
        run("new page --kind strongly --library library");
        run("validate page --library library");
        run("diff --base HEAD --library library");
        run("keygen --out keys");
        run("publish --to published --key keys/appfeed.key --library library");
        run("--help");
        Main.run(ApplibBuilderCommand.NAME, Programs.silentConsole(), "--path", "library/manifests");
        // These fail where there is no Helm library, which is no reason to go without an archive.
        status("new chart --kind chart --library library");
        status("build --library library");
        // The second build reuses the first.
        status("build --library library");
    }

    private static void run(String command) {
        if (status(command) != 0) {
            throw new IllegalStateException("`appfeed " + command + "` failed");
        }
    }

    private static int status(String command) {
        return Main.run("appfeed", Programs.silentConsole(), command.split(" ", -1));
    }

    /** One that uses more of the format than the app from {@code init}. */
    private static void addApp(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (String name : APP_FILES) {
            Files.write(folder.resolve(name), Resources.bytes(CdsTrainingRun.class, "training/" + name));
        }
    }

    /** JGit's own init would first spend seconds on measuring the file system. */
    private static void commit(Path library) throws IOException, GitAPIException {
        Files.createDirectories(library.resolve(".git/objects/pack"));
        Files.createDirectories(library.resolve(".git/refs/heads"));
        Files.writeString(library.resolve(".git/HEAD"), "ref: refs/heads/main\n");
        try (GitRepository repository = GitRepository.around(library).orElseThrow();
                Git git = Git.wrap(repository.repository())) {
            git.add().addFilepattern(".").call();
            git.commit()
                    .setMessage("Start")
                    .setAuthor("appfeed", "appfeed@example.org")
                    .setCommitter("appfeed", "appfeed@example.org")
                    .setSign(false)
                    .setNoVerify(true)
                    .call();
            // A clone's objects are in a pack.
            git.gc().call();
        }
    }
}
