package dev.appfeed.feed;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.feed.PullException.Reason;
import dev.appfeed.feed.internal.TerminalEscaper;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** One file of a feed: its path relative to the index, its size and its digest. */
record FeedFile(String path, long size, String sha256) {
    /** Characters that have a special meaning on some file system or server. */
    private static final String SPECIAL = "\\:*?\"<>|%~";

    static FeedFile of(String path, FileDigest digest) {
        return new FeedFile(path, digest.size(), digest.sha256());
    }

    FileDigest digest() {
        return new FileDigest(size, sha256);
    }

    /** Refuses what no feed may list. */
    void check() throws PullException {
        String top = path.split("/", -1)[0];
        if (!staysInside(path) || top.equalsIgnoreCase(Index.PATH) || top.equalsIgnoreCase(Index.SIGNATURE_PATH)) {
            throw new PullException(
                    Reason.PATH,
                    "the feed lists " + Messages.quoted(path) + ", which is not a plain path in its folder");
        }
        if (size < 0 || sha256.length() != 64 || !sha256.chars().allMatch(c -> "0123456789abcdef".indexOf(c) >= 0)) {
            throw new PullException(Reason.MALFORMED, "the feed lists " + path + " without a valid size and SHA-256");
        }
    }

    /** Whether a path stays in the copy. Hidden names are refused too, to protect our state and any {@code .git}. */
    static boolean staysInside(String path) {
        return path.length() <= 1024
                && path.codePoints().allMatch(point -> TerminalEscaper.isVisible(point) && SPECIAL.indexOf(point) < 0)
                && Stream.of(path.split("/", -1)).allMatch(FeedFile::isPlainName)
                && canBeNamed(path);
    }

    private static boolean isPlainName(String name) {
        return !name.isEmpty()
                && name.getBytes(UTF_8).length <= 255
                && !name.startsWith(".")
                && !name.endsWith(".")
                && !name.endsWith(" ");
    }

    private static boolean canBeNamed(String path) {
        try {
            return !Path.of(path).isAbsolute();
        } catch (InvalidPathException notInThisLocale) {
            return false;
        }
    }
}
