package dev.appfeed.feed;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A file's size in bytes and its SHA-256 in lower-case hex. */
public record FileDigest(long size, String sha256) {
    public static FileDigest of(byte[] content) {
        return new FileDigest(
                content.length, HexFormat.of().formatHex(newDigest().digest(content)));
    }

    static FileDigest ofFile(Path file) throws IOException {
        MessageDigest digest = newDigest();
        try (InputStream content = new DigestInputStream(Files.newInputStream(file), digest)) {
            long size = content.transferTo(OutputStream.nullOutputStream());
            return new FileDigest(size, HexFormat.of().formatHex(digest.digest()));
        }
    }

    private static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JVM has SHA-256", e);
        }
    }
}
