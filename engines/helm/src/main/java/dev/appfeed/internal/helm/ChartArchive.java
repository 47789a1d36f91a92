package dev.appfeed.internal.helm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;

/** Reads and writes the {@code .tgz} form of a chart. Paths are from the chart's folder. */
public final class ChartArchive {
    private static final int FILE_MODE = 0644;
    private static final Pattern DRIVE = Pattern.compile("[A-Za-z]:/");

    private ChartArchive() {}

    /**
     * Packs the files, {@code Chart.yaml} first. No time, owner or platform is recorded, so the bytes depend only on the
     * files and on the JDK's zlib.
     */
    public static byte[] pack(String chartName, SortedMap<String, byte[]> files) {
        return pack(chartName, files, Deflater.DEFAULT_COMPRESSION);
    }

    static byte[] packUncompressed(SortedMap<String, byte[]> files) {
        return pack("chart", files, Deflater.NO_COMPRESSION);
    }

    /**
     * Gives the files without the archive's top folder.
     *
     * @param maxBytes the most that the archive may expand to, with its headers
     * @throws ArchiveException if it is damaged or too large, or holds a link or a path that leaves its folder
     */
    public static SortedMap<String, byte[]> unpack(byte[] tgz, long maxBytes) throws ArchiveException {
        return new Unpacker(maxBytes).unpack(tgz);
    }

    /** Whether the path means the same to Helm, which tidies paths and also splits them at backslashes. */
    static boolean staysInside(String path) {
        return path.chars().noneMatch(c -> c == '\\' || c == 0)
                && !DRIVE.matcher(path).lookingAt()
                && Arrays.stream(path.split("/", -1))
                        .noneMatch(part -> part.isEmpty() || part.equals(".") || part.equals(".."));
    }

    private static byte[] pack(String chartName, SortedMap<String, byte[]> files, int level) {
        GzipParameters gzip = new GzipParameters();
        gzip.setCompressionLevel(level);
        gzip.setBufferSize(8192);
        List<Map.Entry<String, byte[]>> ordered = new ArrayList<>(files.entrySet());
        ordered.sort(Map.Entry.comparingByKey(Comparator.comparing((String path) -> !path.equals(ChartFiles.METADATA))
                .thenComparing(Comparator.naturalOrder())));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar =
                new TarArchiveOutputStream(new GzipCompressorOutputStream(bytes, gzip), UTF_8.name())) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            tar.setAddPaxHeadersForNonAsciiNames(true);
            for (Map.Entry<String, byte[]> file : ordered) {
                TarArchiveEntry entry = new TarArchiveEntry(chartName + "/" + file.getKey());
                entry.setSize(file.getValue().length);
                entry.setMode(FILE_MODE);
                entry.setModTime(0);
                tar.putArchiveEntry(entry);
                tar.write(file.getValue());
                tar.closeArchiveEntry();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
