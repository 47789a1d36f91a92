package dev.appfeed.internal.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.feed.LocalizedText;
import java.io.IOException;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a publication adds to a page: versions, changes and withdrawals. */
class HistoryTest {
    private static final String PAGE = "apps/wiki/index.html";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "Front desk"              | "Lobby"                  | Changed Variable title Default Front desk → Lobby
            "required": true          | "required": false        | Changed Variable title Required yes → no
            "contact"                 | "owner"                  | Added Variable owner Type email; Removed Variable contact
            "hunter2", "secret": true | "plain", "secret": false | Changed Variable token Default Hidden → Hidden Secret yes → no
            1610612736                | 2147483648               | Changed Memory 1.5 GiB → 2 GiB
            "amd64", "arm64"          | "amd64"                  | Removed Architecture arm64
            , "5353/udp"              | ''                       | Changed Network lan Ports 5353/udp, 8080/tcp → 8080/tcp
            vlan": true               | vlan": false             | Changed Cloud proxy Protected from the VLAN yes → no
            wiki:2.1                  | wiki:2.2                 | Changed Image host:5000/wiki 2.1 → 2.2
            "files": {}               | "files": {"a.yml": "1"}  | Added File a.yml
            "pod": {                  | "dependencies": [{"name": "db", "type": "application"}], "pod": { | Added Dependency db
            Shown in the header.      | Other words.             | ''
            """)
    void tellsWhatChanged(String from, String to, String expected) throws IOException {
        String older = Library.json("wiki")
                .replace("\"template\": \"\"", "\"template\": \"- image: host:5000/wiki:2.1\\n- image: {{ x }}\"");
        assertThat(older).contains(from);
        String newer = older.replace(from, to).replace("2.1.0-r1", "3.0.0");
        Document page = SiteTest.page(
                Library.of(LocalizedText.EMPTY, "en", newer, older).site(null), PAGE);

        assertThat(String.join("; ", page.select(".changes li").eachText())).isEqualTo(expected);
    }

    @Test
    void thePageIsOfTheLatestVersionAndThePreviewNamesItsOwn() throws IOException {
        var site = twoVersions()
                .withIndex(json -> json.replace("\"latest\":\"3.0.0\"", "\"latest\":\"2.1.0-r1\"")
                        .replace(
                                "\"version\":\"3.0.0\"",
                                "\"version\":\"3.0.0\",\"withdrawn\":{\"reason\":\"Loses <data>\"}"))
                .site(null);
        Document page = SiteTest.page(site, PAGE);

        assertThat(page.selectFirst(".facts dd").text()).isEqualTo("2.1.0-r1");
        assertThat(page.select("#preview .tag").text()).isEqualTo("Version 3.0.0");
        assertThat(page.select(".history .heading .tag").eachText()).containsExactly("Withdrawn", "Latest");
        assertThat(page.select(".history .notice").text()).isEqualTo("Loses <data>");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 0})
    void aWithdrawnAppKeepsOnlyAPageThatSaysWhy(int versions) throws IOException {
        var site = twoVersions()
                .withIndex(json -> json.replace("\"latest\":\"3.0.0\"", "\"withdrawn\":{\"reason\":\"Use Docs.\"}")
                        .replace("\"releases\":", versions == 0 ? "\"releases\":[],\"pruned\":" : "\"releases\":"))
                .site(null);
        Document page = SiteTest.page(site, PAGE);

        assertThat(page.select("#withdrawn").text()).contains("has been withdrawn", "Use Docs.");
        assertThat(page.select("#install, #preview")).isEmpty();
        assertThat(page.select(".history > li")).hasSize(versions);
        assertThat(SiteTest.page(site, "index.html").select(".card")).isEmpty();
    }

    private static Library twoVersions() throws IOException {
        String older = Library.json("wiki");
        return Library.of(LocalizedText.EMPTY, "en", older.replace("2.1.0-r1", "3.0.0"), older);
    }
}
