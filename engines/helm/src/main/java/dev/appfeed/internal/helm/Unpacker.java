package dev.appfeed.internal.helm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.internal.helm.HelmResult.Kind;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;

/** Unpacks chart archives, with one limit on all that they expand to, headers included. Not thread-safe. */
public final class Unpacker {
    /** The tar reader holds an entry's headers in memory, and recurses for each one. */
    private static final int MAX_HEADER_BYTES = 64 << 10;

    private static final int GZIP_HEADER_BYTES = 10;
    private static final int GZIP_FLAGS_AT = 3;
    private static final int GZIP_HAS_EXTRA = 4;

    private final long maxBytes;
    private long expanded;
    private long headersEnd;

    public Unpacker(long maxBytes) {
        this.maxBytes = maxBytes;
    }

    /**
     * Gives the files without the archive's top folder.
     *
     * @throws ArchiveException if it is damaged or too large, or holds a link or a path that leaves its folder
     */
    public SortedMap<String, byte[]> unpack(byte[] tgz) throws ArchiveException {
        try (var tar = new TarArchiveInputStream(expand(tgz), UTF_8.name())) {
            SortedMap<String, byte[]> files = new TreeMap<>();
            for (TarArchiveEntry entry = next(tar); entry != null; entry = next(tar)) {
                if (!entry.isDirectory()) {
                    files.put(pathOf(entry), content(tar, entry.getSize()));
                }
            }
            if (files.isEmpty()) {
                throw new ArchiveException(Kind.CHART, "the archive holds no files");
            }
            return files;
        } catch (ArchiveException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new ArchiveException(Kind.CHART, "the file is not a gzipped tar archive, or is damaged");
        }
    }

    private @Nullable TarArchiveEntry next(TarArchiveInputStream tar) throws IOException {
        headersEnd = expanded + MAX_HEADER_BYTES;
        TarArchiveEntry entry = tar.getNextEntry();
        headersEnd = Long.MAX_VALUE;
        return entry;
    }

    private byte[] content(InputStream tar, long size) throws IOException {
        if (size > maxBytes - expanded) {
            throw tooLarge();
        }
        // The size counts even if the content is cut short, as the memory for it is taken.
        var content = new byte[Math.toIntExact(size)];
        long before = expanded;
        try {
            IOUtils.readFully(tar, content);
        } finally {
            expanded = Math.max(expanded, before + size);
        }
        return content;
    }

    /** Uses commons-compress, because the JDK's gzip reader recurses for each empty member. */
    private InputStream expand(byte[] tgz) throws IOException {
        InputStream gzip = GzipCompressorInputStream.builder()
                .setInputStream(withoutExtraField(tgz))
                .setDecompressConcatenated(true)
                .get();
        return new ProxyInputStream(gzip) {
            @Override
            protected void afterRead(int count) throws IOException {
                expanded += Math.max(count, 0);
                if (expanded > maxBytes) {
                    throw tooLarge();
                }
                if (expanded > headersEnd) {
                    throw new ArchiveException(Kind.UNSAFE, "a file in the archive has an oversized name or header");
                }
            }

            /** Skips by reading, so that skipped bytes count towards the limit. */
            @Override
            public long skip(long count) throws IOException {
                return IOUtils.skip(this, count);
            }
        };
    }

    /** Helm 3 puts plain text in the gzip header's extra field, where commons-compress insists on subfields. */
    private static InputStream withoutExtraField(byte[] tgz) {
        if (tgz.length < GZIP_HEADER_BYTES + Short.BYTES || (tgz[GZIP_FLAGS_AT] & GZIP_HAS_EXTRA) == 0) {
            return new ByteArrayInputStream(tgz);
        }
        byte[] header = Arrays.copyOf(tgz, GZIP_HEADER_BYTES);
        header[GZIP_FLAGS_AT] = (byte) (header[GZIP_FLAGS_AT] & ~GZIP_HAS_EXTRA);
        int extraBytes = ByteBuffer.wrap(tgz).order(ByteOrder.LITTLE_ENDIAN).getChar(GZIP_HEADER_BYTES);
        int rest = Math.min(tgz.length, GZIP_HEADER_BYTES + Short.BYTES + extraBytes);
        return new SequenceInputStream(
                new ByteArrayInputStream(header), new ByteArrayInputStream(tgz, rest, tgz.length - rest));
    }

    private ArchiveException tooLarge() {
        return new ArchiveException(
                Kind.LIMIT, "the archive unpacks to more than the limit of " + Limits.size(maxBytes));
    }

    private static String pathOf(TarArchiveEntry entry) throws ArchiveException {
        // Old versions of Helm wrote backslashes on Windows.
        String name = entry.getName().replace('\\', '/');
        byte type = entry.getLinkFlag();
        if ((type != TarConstants.LF_NORMAL && type != TarConstants.LF_OLDNORM) || entry.isSparse()) {
            throw new ArchiveException(Kind.UNSAFE, "\"" + name + "\" in the archive is a link or a special file");
        }
        int slash = name.indexOf('/');
        if (slash <= 0 || name.startsWith("../") || !ChartArchive.staysInside(name.substring(slash + 1))) {
            throw new ArchiveException(Kind.UNSAFE, "\"" + name + "\" in the archive is outside the chart's folder");
        }
        return name.substring(slash + 1);
    }
}
