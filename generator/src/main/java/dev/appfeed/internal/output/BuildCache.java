package dev.appfeed.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.appfeed.api.Diagnostic;
import dev.appfeed.feed.FileDigest;
import dev.appfeed.feed.Index;
import dev.appfeed.internal.library.AppFolder;
import dev.appfeed.internal.site.Site;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.CodeSource;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * What the last full build into a folder made of each app. The files themselves stay in the output.
 *
 * @param layout all that an app's pages take from the other apps
 */
public record BuildCache(String layout, Map<String, Built> apps) {
    public static final BuildCache EMPTY = new BuildCache("", Map.of());

    private static final String FILE = "cache";
    private static final int HEADER = 65;

    /**
     * One app.
     *
     * @param key a digest of all that it was made from
     * @param claims the names that no other app may have
     * @param variables the names that it takes from an environment
     */
    public record Built(
            String key,
            List<Diagnostic> diagnostics,
            Set<String> claims,
            Set<String> variables,
            Set<String> locales,
            Product product) {}

    /**
     * What was written for one app.
     *
     * @param release the path of that file; null for an app that is not listed
     * @param chartMetadata YAML, for Helm's index
     * @param files each file's checksum, by its path in the output
     */
    public record Product(
            @Nullable String release, @Nullable String chartMetadata, Map<String, Long> files) {}

    /** Empty if there is none, if it is damaged, or if another appfeed or another folder made it. */
    public static BuildCache read(Path out) {
        Path file = out.resolve(AppFolder.OUTPUT_MARK).resolve(FILE);
        try {
            if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) || Files.size(file) > 256 << 20) {
                return EMPTY;
            }
            byte[] stored = Files.readAllBytes(file);
            byte[] json = Arrays.copyOfRange(stored, Math.min(HEADER, stored.length), stored.length);
            return Arrays.equals(stored, sealed(out, json))
                    ? new ObjectMapper().readValue(json, BuildCache.class)
                    : EMPTY;
        } catch (IOException unreadable) {
            return EMPTY;
        }
    }

    /** A cache that cannot be written only costs the next build some time. */
    public void write(Path out) {
        Path file = out.resolve(AppFolder.OUTPUT_MARK).resolve(FILE);
        try {
            Files.deleteIfExists(file);
            Files.write(file, sealed(out, new ObjectMapper().writeValueAsBytes(this)), StandardOpenOption.CREATE_NEW);
        } catch (IOException unwritable) {
            // What is left of it fails its seal.
        }
    }

    static long checksum(byte[] content) {
        var checksum = new CRC32C();
        checksum.update(content);
        return checksum.getValue();
    }

    /**
     * A library could bring a cache along, to have its output differ from its source. So the seal also covers the very
     * time at which this folder's lock was made, which git does not keep.
     */
    private static byte[] sealed(Path out, byte[] json) throws IOException {
        Path lock = out.resolve(AppFolder.OUTPUT_MARK).resolve(FolderLock.FILE);
        var facts = new StringBuilder(Runtime.version() + " "
                + Files.getLastModifiedTime(lock, LinkOption.NOFOLLOW_LINKS) + " " + checksum(json));
        // Builds from source share one version number, so the code itself counts.
        for (Class<?> type : List.of(BuildCache.class, Site.class, Index.class)) {
            CodeSource source = type.getProtectionDomain().getCodeSource();
            try {
                Path code = Path.of(source.getLocation().toURI());
                facts.append(' ')
                        .append(
                                Files.isDirectory(code)
                                        ? ProcessHandle.current().pid()
                                        : checksum(Files.readAllBytes(code)));
            } catch (URISyntaxException | RuntimeException e) {
                throw new IOException("appfeed's own code is not in files", e);
            }
        }
        byte[] header = (FileDigest.of(facts.toString().getBytes(UTF_8)).sha256() + "\n").getBytes(UTF_8);
        return ByteBuffer.allocate(HEADER + json.length).put(header).put(json).array();
    }
}
