package dev.appfeed.internal.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.syntax.FolderReader;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;

/** A SHA-256 over texts, and over files and folders as they are read through their links. Not thread-safe. */
public final class FolderDigest {
    private final MessageDigest digest;
    private final Problems problems = new Problems();
    private long budget = 2L * FolderReader.MAX_APP_BYTES;

    public FolderDigest() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JVM has SHA-256", e);
        }
    }

    public FolderDigest add(String text) {
        add(text.getBytes(UTF_8));
        return this;
    }

    /** Adds what a name in a folder stands for, which may be nothing. */
    public FolderDigest add(Folder folder, String name) {
        add(folder, name, 0);
        return this;
    }

    /** Empty if something could not be read, or there was too much, as with links that lead in a circle. */
    public Optional<String> finish() {
        return budget < 0 || problems.size() > 0
                ? Optional.empty()
                : Optional.of(HexFormat.of().formatHex(digest.digest()));
    }

    private void add(Folder folder, String name, int depth) {
        budget -= depth > 50 ? budget + 1 : 4096;
        if (budget < 0) {
            return;
        }
        add(name);
        Optional<Folder> inner = folder.folder(name, problems);
        if (inner.isPresent()) {
            add("folder of " + inner.get().names().size());
            inner.get().names().forEach(child -> add(inner.get(), child, depth + 1));
        } else {
            Optional<byte[]> content = folder.bytes(name, problems);
            add(content.isPresent() ? "file" : "nothing");
            content.ifPresent(this::add);
        }
    }

    private void add(byte[] bytes) {
        budget -= bytes.length;
        digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
        digest.update(bytes);
    }
}
