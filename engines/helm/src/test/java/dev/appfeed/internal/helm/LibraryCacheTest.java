package dev.appfeed.internal.helm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryCacheTest {
    private static final URL IN_A_JAR = Test.class.getResource("Test.class");

    @TempDir
    Path folder;

    @Test
    void aDamagedCopyIsMadeAgain() throws IOException {
        Path copy = LibraryCache.copyOf(IN_A_JAR, "library", folder).orElseThrow();
        Files.write(copy, new byte[(int) Files.size(copy)]);

        try (InputStream original = IN_A_JAR.openStream()) {
            assertThat(LibraryCache.copyOf(IN_A_JAR, "library", folder).orElseThrow())
                    .hasBinaryContent(original.readAllBytes());
        }
    }

    @Test
    void aFolderThatCannotBeMadeGivesNoCopy() throws IOException {
        assertThat(LibraryCache.copyOf(
                        IN_A_JAR,
                        "library",
                        Files.createFile(folder.resolve("file")).resolve("helm")))
                .isEmpty();
    }
}
