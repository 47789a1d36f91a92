package dev.appfeed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.internal.problem.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's tables and examples are true. */
class ManualTest {
    @TempDir
    Path library;

    @Test
    void theTableOfIdsListsEveryRuleWithItsLevel() throws IOException {
        List<String> listed = Pattern.compile("(?m)^\\| `([a-z.-]+)` \\| (\\w+) \\|")
                .matcher(Files.readString(Path.of("../docs/diagnostics.md")))
                .results()
                .map(row -> row.group(1) + " " + row.group(2))
                .toList();

        assertThat(listed)
                .containsExactlyElementsOf(Arrays.stream(Rule.values())
                        .map(rule ->
                                rule.id() + " " + rule.defaultLevel().name().toLowerCase(Locale.ROOT))
                        .toList());
    }

    @Test
    void theReadmesAppGivesTheReadmesDiagnostic() throws IOException {
        List<String> files = blocks("README.md", "yaml");
        Fixtures.app(library, "hello", files.get(0), files.get(1));

        assertThat("$ appfeed validate\n" + Fixtures.text(Fixtures.validate(library)))
                .isEqualTo(blocks("README.md", "console").get(0));
    }

    @Test
    void theAnnotatedFilesAreFaultless() throws IOException {
        List<String> files = blocks("docs/pod-apps.md", "yaml");
        Path app = Fixtures.app(library, "wiki", files.get(0), Fixtures.POD);
        List<String> environment = blocks("docs/environments.md", "yaml");
        Fixtures.write(library.resolve("environments/store-12/environment.yml"), environment.get(0));
        Fixtures.write(library.resolve("environments/store-12/docs.yml"), environment.get(1));
        Fixtures.write(app.resolve("wiki-fr.yml"), files.get(1));
        Fixtures.write(
                library.resolve("appfeed.yml"),
                blocks("docs/library.md", "yaml").get(0));

        assertThat(Fixtures.text(Fixtures.validate(library))).isEqualTo("Checked 1 app: no problems\n");
    }

    @Test
    void everyLinkBetweenPagesLeadsToAPageAndAHeading() throws IOException {
        for (Path page : Stream.concat(Stream.of(Path.of("../README.md")), Fixtures.files(Path.of("../docs")).stream())
                .filter(file -> file.toString().endsWith(".md"))
                .toList()) {
            Matcher link = Pattern.compile("]\\(([^:)#]+)(?:#([^)]+))?\\)").matcher(Files.readString(page));
            while (link.find()) {
                Path target = page.resolveSibling(link.group(1));
                assertThat(target).as("%s in %s", link.group(), page).exists();
                if (link.group(2) != null) {
                    assertThat(Files.readAllLines(target).stream()
                                    .filter(line -> line.startsWith("#"))
                                    .map(heading -> heading.replaceAll("^#+ |[^\\w -]", "")
                                            .replace(' ', '-')
                                            .toLowerCase(Locale.ROOT)))
                            .as("%s in %s", link.group(), page)
                            .contains(link.group(2));
                }
            }
        }
    }

    private static List<String> blocks(String page, String language) throws IOException {
        return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
                .matcher(Files.readString(Path.of("..", page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}
