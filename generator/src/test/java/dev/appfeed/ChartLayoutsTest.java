package dev.appfeed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.api.AppKind;
import dev.appfeed.api.Library;
import dev.appfeed.api.NewAppRequest;
import dev.appfeed.api.Report;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the charts of a repository without {@code manifests/} are found. */
class ChartLayoutsTest {
    @TempDir
    Path library;

    @ParameterizedTest
    @CsvSource({"charts/a, charts/b", "charts/stable/a, charts/incubator/tools/b", "a, b", "stable/a, b"})
    void chartsAreFoundAmongOtherFolders(String first, String second) throws IOException {
        chart(first);
        chart(second);
        chart(first + "/charts/inner");
        Fixtures.write(library.resolve("docs/index.md"), "# Charts");
        Fixtures.write(library.resolve(first).resolveSibling("hack/test.sh"), "true");

        Report report = Fixtures.validate(library);

        assertThat(report.diagnostics()).isEmpty();
        assertThat(report.apps()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"chart.yaml", "Chart.yml", "templates/map.yaml", "values.yaml"})
    void aNearMissIsAnError(String file) throws IOException {
        chart("charts/a");
        Fixtures.write(library.resolve("charts/b").resolve(file), "name: b");

        assertThat(Fixtures.text(Fixtures.validate(library))).contains("charts/b: error [app.unrecognized]");
    }

    @Test
    void twoGroupsCannotUseOneName() throws IOException {
        chart("charts/incubator/a");
        chart("charts/stable/a");

        assertThat(Fixtures.text(Fixtures.validate(library)))
                .contains("charts/stable/a: error [file.ambiguous] charts/incubator/a");
    }

    @ParameterizedTest
    @CsvSource({"charts/a, charts/wiki", "a, wiki"})
    void aNewAppGoesBesideTheCharts(String existing, String expected) throws IOException {
        chart(existing);

        AppFeed.newApp(NewAppRequest.of(Library.at(library), "wiki", AppKind.CHART));

        assertThat(library.resolve(expected).resolve("Chart.yaml")).exists();
    }

    private void chart(String path) throws IOException {
        Path folder = library.resolve(path);
        Fixtures.write(
                folder.resolve("Chart.yaml"),
                "{apiVersion: v2, type: library, description: Helps., version: 1.0.0, name: " + folder.getFileName()
                        + "}");
    }
}
