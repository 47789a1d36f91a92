package dev.appfeed;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.api.Report;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each folder in {@code cases/diagnostics} is a library, with all that is to be said of it in {@code expected.txt}. */
class DiagnosticCasesTest {
    @TempDir
    Path temp;

    static List<Path> cases() throws IOException {
        return Fixtures.cases("diagnostics");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void saysExactlyWhatIsExpected(Path library) throws IOException {
        Fixtures.assertGolden(library.resolve("expected.txt"), Fixtures.text(Fixtures.validate(library)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void saysTheSameOfFilesSavedOnWindows(Path library) throws IOException {
        Path copy = Fixtures.copy(library, temp.resolve("my apps"));
        List<Charset> encodings = List.of(UTF_8, UTF_16LE, UTF_16BE);
        int count = 0;
        for (Path file : Fixtures.files(copy)) {
            if (file.toString().matches(".*\\.(ya?ml|md)")) {
                Files.writeString(
                        file, "\uFEFF" + Files.readString(file).replace("\n", "\r\n"), encodings.get(count++ % 3));
            }
        }

        assertThat(Fixtures.text(Fixtures.validate(copy))).isEqualTo(Fixtures.text(Fixtures.validate(library)));
    }

    @Test
    void aFileCutOffAnywhereGivesALocatedDiagnosticOrACleanResult() throws IOException {
        Fixtures.copy(Path.of("src/test/cases/builds/every-option"), temp);
        int refused = 0;
        for (String name : List.of("wiki.yml", "wiki.kube.yml", "wiki-fr.yml")) {
            Path file = temp.resolve("manifests/wiki").resolve(name);
            byte[] whole = Files.readAllBytes(file);
            for (int length = 0; length < whole.length; length += 3) {
                Files.write(file, Arrays.copyOf(whole, length));
                Report report = Fixtures.validate(temp);

                assertThat(report.diagnostics())
                        .as("%s cut at %d", name, length)
                        .allMatch(found -> found.position() != null);
                refused += report.succeeded() ? 0 : 1;
            }
            Files.write(file, whole);
        }
        assertThat(refused).isPositive();
    }
}
