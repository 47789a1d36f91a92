package dev.appfeed.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.feed.FileDigest;
import dev.appfeed.feed.Release;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Gives a library's files names and content with which no host serves them as a page or a script of the site's. */
final class SafeFiles {
    private static final String SVG = "svg";
    private static final Map<String, String> LOGO_EXTENSIONS =
            Map.of("image/png", "png", "image/jpeg", "jpg", "image/webp", "webp", "image/svg+xml", SVG);
    private static final Set<String> IMAGES = Set.of("png", "jpg", "jpeg", "gif", "webp", "avif", SVG);
    private static final Set<String> DOWNLOADS = Set.of("pdf", "zip", "gz", "tgz", "mp4", "webm");
    private static final int LONGEST_STEM = 60;

    private SafeFiles() {}

    static Optional<String> extension(Release.Logo logo) {
        return Optional.ofNullable(LOGO_EXTENSIONS.get(logo.mimeType()));
    }

    static byte[] content(Release.Logo logo) {
        return content(
                "logo." + extension(logo).orElseThrow(), Base64.getDecoder().decode(logo.data()));
    }

    /**
     * A published file's name. It has one dot, as some hosts heed every extension, and a digest that makes it unique.
     */
    static String name(String path, byte[] content) {
        String extension = extension(path);
        boolean kept = IMAGES.contains(extension) || DOWNLOADS.contains(extension);
        String name = path.substring(path.lastIndexOf('/') + 1, kept ? path.lastIndexOf('.') : path.length());
        String stem = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        return (stem.substring(0, Math.min(stem.length(), LONGEST_STEM)) + "-").replaceFirst("^-+", "")
                + FileDigest.of(path.getBytes(UTF_8)).sha256().substring(0, 16)
                + "."
                + (kept ? extension : isBinary(content) ? "bin" : "txt");
    }

    static byte[] content(String path, byte[] content) {
        return extension(path).equals(SVG) ? SandboxedSvg.of(content) : content;
    }

    static boolean isImage(String path) {
        return IMAGES.contains(extension(path));
    }

    private static String extension(String path) {
        int dot = path.lastIndexOf('.');
        return dot < 0 ? "" : path.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    private static boolean isBinary(byte[] content) {
        return IntStream.range(0, content.length).anyMatch(i -> content[i] == 0);
    }
}
