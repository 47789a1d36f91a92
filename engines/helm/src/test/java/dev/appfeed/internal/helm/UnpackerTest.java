package dev.appfeed.internal.helm;

import static dev.appfeed.internal.helm.Charts.chart;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.junit.jupiter.api.Test;

class UnpackerTest {
    private final Unpacker unpacker = new Unpacker(Limits.MIB);

    @Test
    void archivesShareTheLimit() throws IOException {
        byte[] archive = ChartArchive.pack("shop", chart("big", "x".repeat(Limits.MIB * 2 / 3)));

        assertThat(unpacker.unpack(archive)).containsKey("big");
        assertThatThrownBy(() -> unpacker.unpack(archive)).hasMessageContaining("limit of 1 MiB");
    }

    @Test
    void aHugeNameIsRefused() throws IOException {
        // The header is written as plain content, because the tar writer takes quadratic time over a long name.
        byte[] header = Charts.utf8("100014 path=" + "x/".repeat(50_000) + "x\n");
        var entry = new TarArchiveEntry("header", TarConstants.LF_PAX_EXTENDED_HEADER_LC);
        entry.setSize(header.length);
        var archive = new ByteArrayOutputStream();
        try (var tar = new TarArchiveOutputStream(new GZIPOutputStream(archive))) {
            tar.putArchiveEntry(entry);
            tar.write(header);
            tar.closeArchiveEntry();
        }

        assertThatThrownBy(() -> unpacker.unpack(archive.toByteArray())).hasMessageContaining("oversized name");
    }

    @Test
    void emptyGzipMembersDoNotOverflowTheStack() throws IOException {
        var member = new ByteArrayOutputStream();
        new GZIPOutputStream(member).close();
        var archive = new ByteArrayOutputStream();
        for (int i = 0; i < 50_000; i++) {
            member.writeTo(archive);
        }
        archive.write(ChartArchive.pack("shop", chart()));

        assertThat(unpacker.unpack(archive.toByteArray())).containsKey(ChartFiles.METADATA);
    }
}
