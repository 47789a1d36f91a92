package dev.appfeed;

import static dev.appfeed.Reviewing.DESCRIPTION;
import static dev.appfeed.Reviewing.OFFICE_WIKI;
import static dev.appfeed.Reviewing.POD;
import static dev.appfeed.Reviewing.TEMPLATE;
import static dev.appfeed.Reviewing.VALUES;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.appfeed.api.DiffResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a review shows, hides and leaves out, in each of its forms. */
class DiffChangesTest {
    @TempDir
    Path temp;

    private static Document rendered(String markdown) {
        var tables = List.of(TablesExtension.create());
        return Jsoup.parse(HtmlRenderer.builder()
                .extensions(tables)
                .build()
                .render(Parser.builder().extensions(tables).build().parse(markdown)));
    }

    private static Stream<String> everyForm(DiffResult result) {
        return Stream.of(DiffResult.Format.values()).map(format -> result.print(format, false));
    }

    @Test
    void theManualsExampleIsWhatIsPrinted() throws IOException {
        var library = Reviewing.of(temp, "wiki");
        library.write("environments/store-12/wiki.yml", Files.readString(temp.resolve(OFFICE_WIKI)))
                .land()
                .bump();
        library.edit(POD, "wiki:4.1", "wiki:5.0")
                .edit(
                        POD,
                        "      env:\n",
                        "      securityContext:\n        capabilities: {add: [NET_ADMIN]}\n      env:\n");
        library.edit("environments/store-12/wiki.yml", "store: main", "store: archive");
        Path page = Path.of("../docs/review.md");
        String manual = Files.readString(page);
        String example =
                "<!-- example -->\n" + library.diff().print(DiffResult.Format.MARKDOWN, false) + "\n<!-- end -->";

        Fixtures.assertGolden(
                page, manual.replaceFirst("(?s)<!-- example -->.*<!-- end -->", Matcher.quoteReplacement(example)));
    }

    @Test
    void reformattingAChartWithRandomValuesShowsNoRenderedChange() throws IOException {
        var library = Reviewing.of(temp, "shop")
                .edit(TEMPLATE, "apiVersion: v1\nkind: Secret\n", "# A comment.\nkind: \"Secret\"\napiVersion: 'v1'\n")
                .edit(TEMPLATE, "ports: [{port: 80}]", "ports:\n    - port: 80")
                .edit(TEMPLATE, "{{ randAlphaNum 24 | b64enc }}", "{{ (randAlphaNum 24) | b64enc | quote }}")
                .edit(
                        TEMPLATE,
                        "[{name: A, value: a}, {name: B, value: b}]",
                        "[{value: b, name: B}, {name: A, value: a}]")
                .edit(VALUES, "banner: Welcome", "banner: \"Welcome\"  # shown first");
        List<String> documents =
                new ArrayList<>(List.of(Files.readString(temp.resolve(TEMPLATE)).split("---\n", -1)));
        Collections.reverse(documents);
        library.write(TEMPLATE, String.join("---\n", documents));

        assertThat(library.json().findValuesAsText("area")).containsExactly("template");
        assertThat(library.text()).contains("No rendered change.", "Keeps running: office/shop");
    }

    @Test
    void textOfSeveralLinesIsComparedLineByLine() throws IOException {
        assertThat(Reviewing.of(temp, "shop")
                        .edit(VALUES, "banner: Welcome", "banner: Hello")
                        .text())
                .contains("""
                @ ConfigMap shop-config (in preview, office/shop)
                  data["shop.conf"]:
                    listen 80;
                -   banner Welcome;
                +   banner Hello;
                    log on;
                """, "@ Values (in preview, office/shop)\n- banner: Welcome\n+ banner: Hello\n");
    }

    @Test
    void theSameChangeInInstancesOfOtherNamesIsShownOnce() throws IOException {
        var library = Reviewing.of(temp, "shop")
                .write("environments/lab/till.yml", "app: shop\n")
                .land();

        assertThat(library.edit(VALUES, "replicas: 1", "replicas: 2").text())
                .containsOnlyOnce("+ spec.replicas: 2")
                .contains("@ Deployment <instance> (in preview, lab/till, office/shop)");
    }

    @Test
    void aSecretsKeyIsNamedAndItsDataShowsNowhere() throws IOException {
        var library = Reviewing.of(temp, "shop", "wiki")
                .edit(VALUES, "old-license", "new-license")
                .edit(
                        TEMPLATE,
                        "kind: ConfigMap",
                        "kind: Secret\nstringData: {added: fresh-literal}\nmetadata: {name: extra}\n---\napiVersion: v1\nkind: ConfigMap")
                .edit(DESCRIPTION, "secret: true", "secret: true, default: typed-default");
        DiffResult result = library.diff();

        assertThat(result.print(DiffResult.Format.TEXT, false))
                .contains(
                        "- data.license: ********\n+ data.license: ********\n",
                        "added: ********",
                        "+ license: ********",
                        "+ password.default: ********")
                .doesNotContain("typed-default");
        assertThat(everyForm(result))
                .allSatisfy(form -> assertThat(form)
                        .doesNotContain(
                                "-license",
                                "fresh-literal",
                                Base64.getEncoder().encodeToString("new-license".getBytes(UTF_8))));
    }

    @Test
    void theOrderOfNetworksCounts() throws IOException {
        var library = Reviewing.of(temp, "wiki")
                .edit(DESCRIPTION, "  tap: {type: PORT}\n", "")
                .edit(DESCRIPTION, "networks:\n", "networks:\n  tap: {type: PORT}\n");

        assertThat(library.text()).contains("- networks (order): default, tap\n+ networks (order): tap, default\n");
    }

    @ParameterizedTest
    @CsvSource({"pod,miniflux", "chart,whoami", "olares,n8n", "greatbear,signage", "strongly,status-board"})
    void everyKindOfTheSampleLibraryIsReviewedAsNewAndAsUnchanged(String kind, String name) throws IOException {
        var library = Reviewing.of(temp);
        Path app = Path.of("../manifests", name);
        Path copy = Fixtures.copy(app, temp.resolve("manifests").resolve(app.getFileName()));
        JsonNode added = library.json();
        assertThat(added.at("/items/0/kind").asText()).isEqualTo(kind);
        assertThat(added.findValuesAsText("area")).contains("resource", "feed");

        library.land().write(temp.relativize(copy.resolve("README.md")).toString(), "Other words.");
        assertThat(library.diff().succeeded()).isTrue();
        assertThat(library.json().findValuesAsText("area")).isSubsetOf("feed");
    }

    @Test
    void aLibrarysTextIsOnlyEverCode() throws IOException {
        String hostile =
                "x\n```\n````\n/close\n@everyone #1 </details><script>alert(1)</script>\n  ::error::no\n##[error]no\u001b[2J\r/merge\u2028/label | `a`\n";
        String yaml = new ObjectMapper()
                .writer()
                .with(JsonWriteFeature.ESCAPE_NON_ASCII)
                .writeValueAsString(hostile);
        var library = Reviewing.of(temp, "wiki")
                .write("manifests/wiki/README.md", hostile)
                .land()
                .write("manifests/wiki/README.md", hostile.replace("#1", "#2"));
        library.edit(
                        POD,
                        "  volumes:\n",
                        "{% raw %}  volumes:\n    - {name: " + yaml + ", hostPath: {path: " + yaml + "}}\n{% endraw %}")
                .edit(DESCRIPTION, "version: \"1.0.0\"", "version: " + yaml);
        Fixtures.app(temp, "@team|`x`");
        DiffResult result = library.diff();

        assertThat(everyForm(result))
                .allSatisfy(form -> assertThat(form)
                        .contains("everyone")
                        .doesNotContain("##[", "\u001b", "\r", "\u2028")
                        .doesNotContainPattern("(?m)^(/|\\s*::)"));
        Document comment = rendered(result.print(DiffResult.Format.MARKDOWN, false));
        assertThat(comment.select("tbody tr")).hasSize(2).allMatch(row -> row.childrenSize() == 4);
        comment.select("code").remove();
        assertThat(comment.body().html()).doesNotContain("@", "#", "script", "/close");
        assertThat(Jsoup.parse(result.print(DiffResult.Format.HTML, false)).select("script, link, img"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 400})
    void theMarkdownFitsAndIsSharedFairly(int apps) throws IOException {
        var library = Reviewing.of(temp, "wiki").edit(DESCRIPTION, "Notes for", "Pages for");
        for (int i = 0; i < apps; i++) {
            Fixtures.write(
                    Fixtures.app(temp, "app" + i).resolve("README.md"), "A line of prose.\n".repeat(i < 2 ? 9000 : 1));
        }
        String markdown = library.diff().print(DiffResult.Format.MARKDOWN, false);
        Document comment = rendered(markdown);

        assertThat(markdown.length()).isBetween(55_000, 65_000);
        assertThat(markdown).contains("This review is cut to fit", "appfeed diff --format html");
        assertThat(comment.select("details details")).isEmpty();
        assertThat(comment.select("details").get(0).text().length()
                        - comment.select("details").get(1).text().length())
                .isBetween(-100, 100);
        assertThat(markdown).contains(apps == 3 ? "+ description.en: Pages for a team." : "more apps._");
    }

    @Test
    void aChartsOwnPasswordIsMaskedWhereverItIsWritten() throws IOException {
        var library = Reviewing.of(temp, "shop")
                .edit(VALUES, "replicas", "adminPassword: Hunter1\nexistingSecret: old\nreplicas")
                .edit(TEMPLATE, "log on;", "pw={{ .Values.adminPassword }}")
                .land();
        library.edit(VALUES, "Hunter1", "Hunter2").edit(VALUES, "existingSecret: old", "existingSecret: new");

        assertThat(library.text())
                .contains("+   pw=********", "+ existingSecret: new")
                .doesNotContain("Hunter");
    }

    @Test
    void aFileThatIsNotYamlGivesItsErrorAndNoDifferences() throws IOException {
        var library =
                Reviewing.of(temp, "wiki").write("appfeed.yml", "title: Apps").land();

        assertThat(library.edit(DESCRIPTION, "vars:", "vars: [")
                        .write("appfeed.yml", "title: [")
                        .text())
                .doesNotContain("\n- ", "\n+ ");
    }
}
