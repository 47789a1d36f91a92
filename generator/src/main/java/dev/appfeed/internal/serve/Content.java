package dev.appfeed.internal.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;

import dev.appfeed.feed.FileDigest;
import dev.appfeed.feed.internal.Resources;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Bytes to send, with their media type. */
final class Content {
    private static final String HTML = "text/html; charset=utf-8";
    private static final String CSS = "text/css; charset=utf-8";
    private static final String SCRIPT = "text/javascript; charset=utf-8";
    private static final String TEXT = "text/plain; charset=utf-8";

    /** By extension, or by name where that says more. The JDK's own table differs from one release to the next. */
    private static final Map<String, String> TYPES = Map.ofEntries(
            entry("atom.xml", "application/atom+xml"),
            entry("_headers", TEXT),
            entry("html", HTML),
            entry("css", CSS),
            entry("js", SCRIPT),
            entry("txt", TEXT),
            entry("json", "application/json"),
            entry("yaml", "application/yaml"),
            entry("xml", "application/xml"),
            entry("tgz", "application/gzip"),
            entry("gz", "application/gzip"),
            entry("zip", "application/zip"),
            entry("pdf", "application/pdf"),
            entry("svg", "image/svg+xml"),
            entry("png", "image/png"),
            entry("jpg", "image/jpeg"),
            entry("jpeg", "image/jpeg"),
            entry("gif", "image/gif"),
            entry("webp", "image/webp"),
            entry("avif", "image/avif"),
            entry("mp4", "video/mp4"),
            entry("webm", "video/webm"));

    private final String type;
    private final byte[] bytes;
    private volatile @Nullable String digest;

    Content(String path, byte[] bytes) {
        this.type = TYPES.getOrDefault(
                path, TYPES.getOrDefault(path.substring(path.lastIndexOf('.') + 1), "application/octet-stream"));
        this.bytes = bytes;
    }

    static Content of(String path, String text) {
        return new Content(path, text.getBytes(UTF_8));
    }

    static Content resource(String name) {
        return new Content(name, Resources.bytes(Content.class, name));
    }

    static String digestOf(String text) {
        return FileDigest.of(text.getBytes(UTF_8)).sha256();
    }

    String type() {
        return type;
    }

    byte[] bytes() {
        return bytes;
    }

    String text() {
        return new String(bytes, UTF_8);
    }

    boolean holds(byte[] other) {
        return Arrays.equals(bytes, other);
    }

    boolean isPage() {
        return type.equals(HTML);
    }

    /** Whether a page may load it. */
    boolean isAsset() {
        return type.equals(CSS) || type.equals(SCRIPT) || type.startsWith("image/");
    }

    /** Computed when first needed, as most files of a large library are never asked for. */
    String digest() {
        String known = digest;
        if (known == null) {
            known = FileDigest.of(bytes).sha256();
            digest = known;
        }
        return known;
    }
}
