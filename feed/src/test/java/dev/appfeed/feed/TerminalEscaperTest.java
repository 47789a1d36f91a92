package dev.appfeed.feed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.feed.internal.TerminalEscaper;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class TerminalEscaperTest {
    @Test
    void whatCannotBeSeenIsSpelledOutAndCommandsAreBrokenUp() {
        assertThat(TerminalEscaper.text("é\t\033[2J\u202E\uD800\n##[error]x ###vso[task] ## [kept]"))
                .isEqualTo("é<U+0009><U+001B>[2J<U+202E><U+D800><U+000A>## [error]x ###vso [task] ## [kept]");
        assertThat(TerminalEscaper.textWithTabs("a\tb\r")).isEqualTo("a\tb<U+000D>");
    }

    @Test
    void jsonKeepsItsMeaning() throws IOException {
        String json = "[\"##\",[\"##[a] ##vso[b] \177\"]]";

        assertThat(TerminalEscaper.json(json)).doesNotContain("##[", "##vso[", "\177");
        assertThat(FeedJson.MAPPER.readTree(TerminalEscaper.json(json))).isEqualTo(FeedJson.MAPPER.readTree(json));
    }
}
