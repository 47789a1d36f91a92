package dev.appfeed.internal.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.feed.FeedKey;
import dev.appfeed.internal.disk.AtomicFile;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.storage.DiskStorage;
import dev.appfeed.internal.syntax.LooseFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Writes new keys, and reads those that a publication is given. */
public final class KeyFiles {
    static final String VARIABLE = "APPFEED_SIGNING_KEY";

    private static final String PRIVATE = "appfeed.key";
    private static final String PRIVATE_HINT =
            "use the appfeed.key that `appfeed keygen` wrote, or one from `openssl genpkey -algorithm ed25519`";

    private KeyFiles() {}

    /** Writes a new pair, unless either file is there. Only its owner can read the private key. */
    public static void generate(Path folder, Problems problems) {
        Path secret = folder.resolve(PRIVATE);
        Path open = folder.resolve(FeedKey.PATH);
        for (Path file : List.of(secret, open)) {
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                problems.add(
                        Rule.OUTPUT_FOREIGN,
                        Place.of(DiskStorage.portable(file)),
                        "a key is here already, and subscribers may depend on it",
                        "choose another folder");
                return;
            }
        }
        try {
            write(SigningKey.generate(), folder, secret, open);
        } catch (IOException e) {
            problems.add(
                    Rule.OUTPUT_UNWRITABLE,
                    Place.of(DiskStorage.portable(folder)),
                    "the keys cannot be written: " + Messages.cause(e),
                    "check the path, its permissions and the free space");
        }
    }

    private static void write(SigningKey key, Path folder, Path secret, Path open) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createFile(
                    secret, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        } else {
            Files.createFile(secret);
        }
        try {
            Files.writeString(secret, key.toPem(), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            AtomicFile.write(open, key.publicKey().toPem().getBytes(UTF_8));
        } catch (IOException e) {
            Files.delete(secret);
            throw e;
        }
    }

    /** The key in the file or, with none, in the variable. Empty if neither is given, or after reporting it. */
    public static Optional<SigningKey> signing(
            Optional<Path> file, Map<String, String> environment, Problems problems) {
        if (file.isPresent()) {
            return read(file.get(), DiskStorage.portable(file.get()), SigningKey::parse, PRIVATE_HINT, problems);
        }
        String value = environment.getOrDefault(VARIABLE, "").strip();
        if (value.isEmpty()) {
            return Optional.empty();
        }
        // A GitLab variable of the type "file" holds the path of its content.
        return new File(value).isFile()
                ? read(Path.of(value), "$" + VARIABLE, SigningKey::parse, PRIVATE_HINT, problems)
                : parse(value, "$" + VARIABLE, SigningKey::parse, PRIVATE_HINT, problems);
    }

    /** Empty after reporting why the file cannot be read. */
    public static Optional<FeedKey> verifying(Path file, Problems problems) {
        return read(
                file, DiskStorage.portable(file), FeedKey::parse, "use the appfeed.pub of the former key", problems);
    }

    private static <K> Optional<K> read(
            Path file, String shown, Function<String, K> parser, String hint, Problems problems) {
        // The key itself, given in place of its file, must not be shown as a path.
        String path = shown.contains("-----") || shown.contains("MC4CAQAw") ? "(the key's file)" : shown;
        return LooseFile.readConfidential(file, path, problems)
                .flatMap(text -> parse(text.text(), path, parser, hint, problems));
    }

    private static <K> Optional<K> parse(
            String text, String shown, Function<String, K> parser, String hint, Problems problems) {
        try {
            return Optional.of(parser.apply(text));
        } catch (IllegalArgumentException e) {
            problems.add(Rule.PUBLISH_KEY, Place.of(shown), String.valueOf(e.getMessage()), hint);
            return Optional.empty();
        }
    }
}
