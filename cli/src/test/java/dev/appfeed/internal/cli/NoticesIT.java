package dev.appfeed.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NoticesIT {
    @Test
    void theArchiveHasANoticeForEachThirdPartyJarAndNoOther() throws IOException {
        Path archive = Path.of(System.getProperty("launchers")).getParent();
        List<String> noticed = Files.readAllLines(archive.resolve("THIRD-PARTY-NOTICES.txt")).stream()
                .filter(line -> line.matches("  \\S+\\.jar"))
                .map(String::strip)
                .toList();

        try (Stream<Path> files = Files.list(archive.resolve("lib"))) {
            assertThat(files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".jar") && !name.startsWith("appfeed-"))
                            .map(name -> name.replaceFirst("-\\d[\\d.]*\\.jar$", "-*.jar"))
                            .map(name -> name.replaceFirst("^(linux|darwin|windows)-(amd|arm)64", "PLATFORM"))
                            .distinct())
                    .containsExactlyInAnyOrderElementsOf(noticed);
        }
    }
}
