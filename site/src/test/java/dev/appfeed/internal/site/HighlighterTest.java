package dev.appfeed.internal.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class HighlighterTest {
    @Test
    void tellsKeysFromTextThatLooksLikeThem() {
        Element code = parse("""
                # top
                - url: http://a/#b # why
                  script: |
                    not: a key
                  "a: b": 80
                """);

        assertThat(code.select("i").stream().map(token -> token.className() + " " + token.text()))
                .containsExactly(
                        "c # top",
                        "k url",
                        "s http://a/#b",
                        "c # why",
                        "k script",
                        "s not: a key",
                        "k \"a: b\"",
                        "n 80");
    }

    @Test
    void neverAltersTheText() {
        var pieces = List.of(" ", "- ", ": ", "a", "#", "\"", "'", "\\", "|", "\n", "<i>", "&amp;", "1", "{", "\u2028");
        var random = new Random(7);
        for (int round = 0; round < 3000; round++) {
            String text =
                    random.ints(10, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining()) + "\n";

            assertThat(parse(text).wholeText()).isEqualTo(text);
        }
    }

    @Test
    void aDocumentThatDoesNotFitIsOnlyNamed() {
        var huge = new AppSource.Document("ConfigMap", "huge", "a: b\n".repeat(100_000), true);
        var small = new AppSource.Document("Pod", "small", "a: b\n", true);
        Optional<HighlightedPreview> preview =
                HighlightedPreview.of(new AppSource.Preview("1", List.of(huge, small), List.of()));

        assertThat(preview.orElseThrow().cut()).isTrue();
        assertThat(preview.orElseThrow().parts())
                .extracting(part -> part.html() != null)
                .containsExactly(false, true);
    }

    private static Element parse(String yaml) {
        return Jsoup.parseBodyFragment("<pre><code>" + Highlighter.yaml(yaml)).selectFirst("code");
    }
}
