package dev.appfeed.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole pages. After an intended change, run with {@code -Dgolden.update} and review the diff. */
class GoldenPagesTest {
    private static final URI BASE_URL = URI.create("https://example.org/library/");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "index.html",
                "apps/wiki/index.html",
                "fr/apps/wiki/index.html",
                "apps/probe/index.html",
                "subscribe.html"
            })
    void pageIsAsReviewed(String path) throws IOException {
        Path golden = Path.of("src/test/resources/golden", path);
        String page = new String(Library.sample().site(BASE_URL).get(path), UTF_8);
        if (Boolean.getBoolean("golden.update")) {
            Files.createDirectories(golden.getParent());
            Files.writeString(golden, page);
        }
        assertThat(page).isEqualTo(Files.readString(golden));
    }

    @Test
    void aHelmAppShowsItsTagsChoicesNeedsAndChart() throws IOException {
        byte[] page = Library.of(Library.sample().index().title(), "en", Library.json("signs"))
                .site(null)
                .get("apps/signs/index.html");

        assertThat(new String(page, UTF_8))
                .contains(
                        ">screens<",
                        "<dd>&lt;debug&gt;, info</dd>",
                        "<b>wiki</b>",
                        "<b>postgres</b>",
                        "href=\"../../charts/signs-1.0.0.tgz\"");
    }

    @Test
    void machineSettingsChangeNoByte() throws IOException {
        var expected = Library.sample().site(BASE_URL);
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-u-nu-arab"));
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
            assertThat(Library.sample().site(BASE_URL)).containsExactlyEntriesOf(expected);
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }
}
