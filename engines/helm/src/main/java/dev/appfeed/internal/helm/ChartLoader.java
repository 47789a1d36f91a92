package dev.appfeed.internal.helm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.internal.helm.HelmResult.Kind;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Turns a job's files into a {@link ChartFiles} that is safe to give to Helm. Packed dependencies are unpacked here, so that
 * Helm sees no byte which was not checked, however differently it might read an archive.
 */
final class ChartLoader {
    private static final long MAX_UNPACKED_BYTES = 64L * Limits.MIB;
    private static final int MAX_NESTING = 16;
    private static final String IGNORE_FILE = ".helmignore";
    private static final Pattern PACKED = Pattern.compile(ChartFiles.SUBCHART_FOLDERS + "charts/[^/._][^/]*\\.tgz");

    private final SortedMap<String, byte[]> files = new TreeMap<>();
    private final Unpacker unpacker = new Unpacker(MAX_UNPACKED_BYTES);

    private ChartLoader() {}

    static ChartFiles load(SortedMap<String, byte[]> files) throws HelmException {
        HelmIgnore ignore = ignoreRules(files);
        ChartLoader loader = new ChartLoader();
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            if (!ChartArchive.staysInside(file.getKey())) {
                throw new HelmException(Kind.UNSAFE, file.getKey(), "the path does not name a file inside the chart");
            }
            // The rules are for the chart's own files. Helm would have packed a dependency out of their reach.
            if (file.getKey().startsWith("charts/") || !ignore.excludes(file.getKey())) {
                loader.add(file.getKey(), file.getValue(), 0);
            }
        }
        return new ChartFiles(loader.files);
    }

    private static HelmIgnore ignoreRules(SortedMap<String, byte[]> files) throws HelmException {
        try {
            return HelmIgnore.parse(new String(files.getOrDefault(IGNORE_FILE, new byte[0]), UTF_8));
        } catch (IllegalArgumentException e) {
            throw new HelmException(Kind.CHART, IGNORE_FILE, String.valueOf(e.getMessage()));
        }
    }

    private void add(String path, byte[] content, int nesting) throws HelmException {
        if (PACKED.matcher(path).matches()) {
            unpack(path, content, nesting + 1);
            return;
        }

        files.put(path, content);
    }

    private void unpack(String path, byte[] archive, int nesting) throws HelmException {
        if (nesting > MAX_NESTING) {
            throw new HelmException(
                    Kind.LIMIT, ChartFiles.origin(path), "archives are nested deeper than the limit of " + MAX_NESTING);
        }
        SortedMap<String, byte[]> entries;
        try {
            entries = unpacker.unpack(archive);
        } catch (ArchiveException e) {
            String message = e.kind() == Kind.LIMIT
                    ? "the dependencies unpack to more than the limit of " + Limits.size(MAX_UNPACKED_BYTES)
                    : String.valueOf(e.getMessage());
            throw new HelmException(e.kind(), ChartFiles.origin(path), message);
        }
        for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
            add(path + ChartFiles.UNPACKED + entry.getKey(), entry.getValue(), nesting);
        }
    }
}
