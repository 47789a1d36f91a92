package dev.appfeed.internal.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.internal.problem.Problems;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Stands for the content of a file or a folder, as it is read through its links. Equal content has the same fingerprint
 * on disk and in git.
 */
public final class Fingerprint {
    private static final int MAX_DEPTH = 50;
    private static final int BYTES_PER_NAME = 4096;

    private final Problems problems = new Problems();
    /** Links can lead in a circle. */
    private long bytesLeft = 128 << 20;

    private Fingerprint() {}

    /** Of what a name in a folder stands for, which may be nothing. Empty if it cannot be read, or is too large. */
    public static Optional<String> of(Folder folder, String name) {
        return new Fingerprint().of(folder, name, 0);
    }

    /** Of all that a folder holds. */
    public static Optional<String> of(Folder folder) {
        return new Fingerprint().ofContent(folder, 0);
    }

    /** Of several fingerprints or other texts; empty if one of them is. */
    public static Optional<String> ofAll(List<Optional<String>> parts) {
        return parts.stream().allMatch(Optional::isPresent)
                ? Optional.of(hash(
                        "list",
                        parts.stream()
                                .map(Optional::orElseThrow)
                                .collect(Collectors.joining("\0"))
                                .getBytes(UTF_8)))
                : Optional.empty();
    }

    private Optional<String> of(Folder folder, String name, int depth) {
        bytesLeft -= depth > MAX_DEPTH ? bytesLeft + 1 : BYTES_PER_NAME;
        return bytesLeft < 0 ? Optional.empty() : folder.fingerprint(name, () -> read(folder, name, depth));
    }

    private Optional<String> read(Folder folder, String name, int depth) {
        Optional<Folder> inner = folder.folder(name, problems);
        if (inner.isPresent()) {
            return ofContent(inner.get(), depth + 1);
        }
        Optional<byte[]> content = folder.bytes(name, problems);
        bytesLeft -= content.map(bytes -> bytes.length).orElse(0);
        return problems.size() > 0
                ? Optional.empty()
                : Optional.of(content.map(bytes -> hash("blob", bytes)).orElse("nothing"));
    }

    private Optional<String> ofContent(Folder folder, int depth) {
        return ofAll(folder.names().stream()
                .map(child -> of(folder, child, depth).map(content -> content + " " + child))
                .toList());
    }

    /** As git names an object, so that the files of a commit need not be read. */
    private static String hash(String type, byte[] content) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-1");
            digest.update((type + " " + content.length + "\0").getBytes(UTF_8));
            return HexFormat.of().formatHex(digest.digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JVM has SHA-1", e);
        }
    }
}
