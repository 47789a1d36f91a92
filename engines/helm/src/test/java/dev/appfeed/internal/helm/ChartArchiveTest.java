package dev.appfeed.internal.helm;

import static dev.appfeed.internal.helm.Charts.chart;
import static dev.appfeed.internal.helm.Charts.job;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChartArchiveTest {
    private static final String LONG_PATH = "templates/" + "é".repeat(120) + ".yaml";

    @Test
    void unpacksWhatItPacked() throws IOException {
        var files = chart(LONG_PATH, "a: 1", ".helmignore", "", "A.md", "text");

        assertThat(ChartArchive.unpack(ChartArchive.pack("shop", files), Limits.MIB))
                .usingRecursiveComparison()
                .isEqualTo(files);
    }

    @Test
    void unpacksWhatHasHelm3sTextInItsGzipHeader() throws IOException {
        var files = chart("A.md", "text");
        byte[] packed = ChartArchive.pack("shop", files);
        var archive = new ByteArrayOutputStream();
        archive.writeBytes(HexFormat.of().parseHex("1f8b08040000000000ff" + "0500" + "2b61485230"));
        archive.write(packed, 10, packed.length - 10);

        assertThat(ChartArchive.unpack(archive.toByteArray(), Limits.MIB))
                .usingRecursiveComparison()
                .isEqualTo(files);
    }

    @Test
    void recordsNothingOfTheMachineOrTheClock() throws IOException {
        byte[] archive = ChartArchive.pack("shop", chart("A.md", "text", LONG_PATH, "a: 1"));

        assertThat(HexFormat.of().formatHex(archive, 0, 10)).isEqualTo("1f8b08000000000000ff");
        List<String> names = new ArrayList<>();
        try (var tar = new TarArchiveInputStream(new GZIPInputStream(new ByteArrayInputStream(archive)))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                names.add(entry.getName());
                assertThat(entry.getLastModifiedTime().toInstant()).isEqualTo(Instant.EPOCH);
                assertThat(entry.getUserName() + entry.getGroupName()).isEmpty();
            }
        }
        assertThat(names).containsExactly("shop/Chart.yaml", "shop/A.md", "shop/" + LONG_PATH);
    }

    @Test
    void packsWhatHelmLoads(@TempDir Path temporary) throws HelmException {
        var files = chart(LONG_PATH, "release: {{ .Release.Name }}");

        try (WorkerPool pool = SharedHelm.pool(SharedHelm.UNHURRIED, temporary)) {
            assertThat(pool.run(ChartArchive.pack("shop", files), job(files), SharedHelm.AMPLE_TIME)
                            .text())
                    .isEqualToIgnoringNewLines("---# Source: shop/" + LONG_PATH + "release: front");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"shop/../a", "shop/x/../../a", "../a", "/shop/a", "a", "shop\\..\\a", "shop/c:/a"})
    void refusesAPathOutsideTheFolder(String name) throws IOException {
        byte[] archive = archiveOf(new TarArchiveEntry(name, true));

        assertThatThrownBy(() -> ChartArchive.unpack(archive, Limits.MIB))
                .hasMessageContaining("outside the chart's folder");
    }

    @ParameterizedTest
    @ValueSource(bytes = {TarConstants.LF_SYMLINK, TarConstants.LF_LINK, TarConstants.LF_FIFO})
    void refusesWhatIsNotAFile(byte type) throws IOException {
        byte[] archive = archiveOf(new TarArchiveEntry("shop/a", type));

        assertThatThrownBy(() -> ChartArchive.unpack(archive, Limits.MIB))
                .hasMessage("\"shop/a\" in the archive is a link or a special file");
    }

    @Test
    void refusesToExpandBeyondTheLimit() {
        byte[] archive = ChartArchive.pack("shop", chart("big", "x".repeat(Limits.MIB)));

        assertThatThrownBy(() -> ChartArchive.unpack(archive, Limits.MIB))
                .hasMessage("the archive unpacks to more than the limit of 1 MiB");
    }

    @Test
    void refusesATruncatedArchive() {
        byte[] archive = ChartArchive.pack("shop", chart());

        assertThatThrownBy(() -> ChartArchive.unpack(Arrays.copyOf(archive, 40), Limits.MIB))
                .hasMessageContaining("damaged");
    }

    private static byte[] archiveOf(TarArchiveEntry entry) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var tar = new TarArchiveOutputStream(new GZIPOutputStream(bytes))) {
            tar.putArchiveEntry(entry);
            tar.closeArchiveEntry();
        }
        return bytes.toByteArray();
    }
}
