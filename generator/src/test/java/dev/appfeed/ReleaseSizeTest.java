package dev.appfeed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReleaseSizeTest {
    @TempDir
    Path library;

    @ParameterizedTest
    @CsvSource({"files/data.bin, 700, false", "files/data.bin, 800, true", "charts/sub/data.bin, 800, false"})
    void aChartWarnsIfWhatHelmStoresOfItExceedsASecret(String path, int kibibytes, boolean warns) throws IOException {
        Path chart = library.resolve("manifests/big");
        Fixtures.write(chart.resolve("Chart.yaml"), "{apiVersion: v2, name: big, version: 1.0.0, description: Big.}");
        Fixtures.write(chart.resolve("charts/sub/Chart.yaml"), "{apiVersion: v2, name: sub, version: 1.0.0}");
        Fixtures.write(chart.resolve("templates/map.yaml"), "{apiVersion: v1, kind: ConfigMap, metadata: {name: map}}");
        byte[] noise = new byte[kibibytes << 10];
        new Random(1).nextBytes(noise);
        Files.write(Fixtures.write(chart.resolve(path), ""), noise);

        assertThat(Fixtures.ids(Fixtures.validate(library)))
                .isEqualTo(warns ? List.of("chart.release-size") : List.of());
    }
}
