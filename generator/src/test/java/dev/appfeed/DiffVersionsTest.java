package dev.appfeed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.api.DiffResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a review says of a version without a verdict. */
class DiffVersionsTest {
    @TempDir
    Path temp;

    @ParameterizedTest
    @CsvSource({"error, false, 0", "warning, true, 1", "off, true, 0"})
    void aVersionThatDidNotRiseFailsUnlessTheRuleIsLowered(String level, boolean passes, int warnings)
            throws IOException {
        Reviewing library = Reviewing.of(temp, "shop")
                .write("appfeed.yml", "rules: {version.not-raised: '" + level + "'}")
                .land()
                .write("manifests/shop/templates/_more.tpl", "{{/* more */}}");

        DiffResult result = library.diff();

        assertThat(result.succeeded()).isEqualTo(passes);
        assertThat(Fixtures.ids(result.report())).isEqualTo(Collections.nCopies(warnings, "version.not-raised"));
    }

    @Test
    void aRevisionIsNoRiseToHelm() throws IOException {
        DiffResult result = Reviewing.of(temp, "shop")
                .edit("manifests/shop/Chart.yaml", "1.0.0", "1.0.0-r1")
                .diff();

        assertThat(result.succeeded()).isTrue();
        assertThat(Fixtures.text(result.report()))
                .contains("Chart.yaml:", "[version.helm-order]", "write a version such as 1.0.1");
    }
}
