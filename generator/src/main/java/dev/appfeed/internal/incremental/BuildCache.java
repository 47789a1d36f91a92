package dev.appfeed.internal.incremental;

import dev.appfeed.api.Diagnostic;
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

    public static long checksum(byte[] content) {
        var checksum = new CRC32C();
        checksum.update(content);
        return checksum.getValue();
    }
}
