package dev.appfeed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.api.BuildRequest;
import dev.appfeed.api.DiffRequest;
import dev.appfeed.api.DiffResult;
import dev.appfeed.api.Library;
import dev.appfeed.api.Progress;
import dev.appfeed.api.PublishRequest;
import dev.appfeed.api.RenderRequest;
import dev.appfeed.api.RenderResult;
import dev.appfeed.api.Report;
import dev.appfeed.api.ValidateRequest;
import dev.appfeed.internal.helm.ChartArchive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a chart's dependencies come from, and what builds, reviews and publications make of that. */
class DependenciesTest {
    private static final AppFeedSession APPFEED = AppFeed.openSession();
    private static final String SHOP = "manifests/shop/";
    private static final String HELPER = "shared/base/templates/_name.tpl";

    @TempDir
    Path temp;

    private Publishing library;
    private ChartServer server;

    @BeforeEach
    void start() throws IOException {
        library = new Publishing(Git.init(temp.resolve("library")));
        server = new ChartServer().add("1.0.0", "1.1.0");
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @AfterAll
    static void stopHelm() {
        APPFEED.close();
    }

    private void write(String path, String text) throws IOException {
        Fixtures.write(library.root.resolve(path), text);
    }

    private static String dependencies(String... items) {
        return "dependencies: [" + String.join(", ", items) + "]\n";
    }

    private void chart(String folder, String version, String... items) throws IOException {
        write(
                folder + "Chart.yaml",
                "apiVersion: v2\nname: " + Path.of(folder).getFileName() + "\nversion: " + version + "\n"
                        + dependencies(items));
    }

    private String db(String version) {
        return "{name: db, version: '" + version + "', repository: '" + server.url() + "'}";
    }

    private static String local(String name, String path) {
        return "{name: " + name + ", version: 1.x, repository: 'file://" + path + "'}";
    }

    /** The chart shop uses middle, which uses base. Neither is an app. */
    private void commitLocalDependencies() throws IOException {
        chart("shared/base/", "1.0.0");
        write(HELPER, "{{ define \"base.name\" }}first{{ end }}");
        chart("shared/middle/", "1.0.0", local("base", "../base"));
        chart(SHOP, "1.0.0", local("middle", "../../shared/middle/"));
        write(
                SHOP + "templates/map.yaml",
                "apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: {{ include \"base.name\" . }}\n");
        library.chart("other", "other", "1.0.0", "Needs nothing");
    }

    private void changeBase() throws IOException {
        write(HELPER, "{{ define \"base.name\" }}second{{ end }}");
    }

    private void download(String name, String version) throws IOException {
        Path charts = Files.createDirectories(library.root.resolve(SHOP + "charts"));
        Files.write(charts.resolve(name + "-" + version + ".tgz"), ChartServer.archive(name, version));
    }

    private Library offline() {
        return Library.at(library.root);
    }

    private Library fetching() {
        return offline().withFetchOptions(server.fetching());
    }

    private static String validate(Library from) {
        return Fixtures.text(APPFEED.validate(ValidateRequest.of(from), Progress.NONE));
    }

    private static String render(Library from) {
        RenderResult result = APPFEED.render(RenderRequest.of(from, "shop"));
        return result.text().orElseGet(() -> Fixtures.text(result.report()));
    }

    private static DiffResult diff(Library from, DiffRequest.FailOn gate) {
        return APPFEED.diff(DiffRequest.of(from).withBase("HEAD").withFailOn(Set.of(gate)), Progress.NONE);
    }

    private String build(Library from) throws IOException {
        assertThat(APPFEED.build(BuildRequest.of(from), Progress.NONE).succeeded())
                .isTrue();
        return Fixtures.contents(from.defaultOut().resolve("rendered")).toString();
    }

    private Report publish() {
        return APPFEED.publish(PublishRequest.toFolder(fetching(), temp.resolve("public")), Progress.NONE)
                .report();
    }

    private Set<String> published(String version) throws IOException {
        return ChartArchive.unpack(Files.readAllBytes(temp.resolve("public/charts/shop-" + version + ".tgz")), 1 << 20)
                .keySet();
    }

    @Test
    void foldersOfTheLibraryAreRenderedAndPublished() throws IOException {
        commitLocalDependencies();
        library.write(SHOP + ".helmignore", "*.tpl\n");

        assertThat(render(offline())).contains("name: first");
        assertThat(publish().diagnostics()).isEmpty();
        assertThat(published("1.0.0")).contains("charts/middle/charts/base/templates/_name.tpl");
    }

    @Test
    void aChangedFolderReviewsTheChartsThatUseIt() throws IOException {
        commitLocalDependencies();
        assertThat(diff(offline(), DiffRequest.FailOn.CHANGE).report().apps()).isZero();

        changeBase();
        DiffResult result = diff(offline(), DiffRequest.FailOn.CHANGE);

        assertThat(result.print(DiffResult.Format.TEXT, false)).contains("second");
        assertThat(result.verdicts()).map(DiffResult.Verdict::id).contains("version.not-raised");
        assertThat(APPFEED.validate(ValidateRequest.of(offline()).withSince("HEAD"), Progress.NONE)
                        .apps())
                .isOne();
    }

    @Test
    void aBuildNoticesAChangedFolder() throws IOException {
        commitLocalDependencies();
        assertThat(build(offline())).contains("name: first");

        changeBase();

        assertThat(build(offline())).contains("name: second");
    }

    @Test
    void aBuildNoticesANewDownload() throws IOException {
        chart(SHOP, "1.0.0", db("1.x"));
        assertThat(build(fetching())).contains("db 1.1.0");

        server.add("1.2.0");

        assertThat(build(fetching())).contains("db 1.2.0");
    }

    @Test
    void anErrorInAFolderPointsIntoIt() throws IOException {
        commitLocalDependencies();
        write(HELPER, "\n{{ nonsense }}");

        assertThat(validate(offline())).startsWith(HELPER + ":2");
    }

    @Test
    void aFolderWinsOverAnOldArchiveOfIt() throws IOException {
        commitLocalDependencies();
        library.write(".gitignore", "*.tgz\n");
        download("middle", "1.0.0");

        assertThat(render(offline())).contains("name: first").doesNotContain("middle 1.0.0");
        assertThat(diff(offline(), DiffRequest.FailOn.CHANGE).succeeded()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "../../../outside, leads out of the library",
        "/outside, has an absolute path",
        "../../.hidden, hidden",
        "../../environments/lab, may hold secrets",
        "../nowhere, leads nowhere",
        "../../shared, has no Chart.yaml",
        "../../shared/base, at version \"2.0.0\"",
        "., would depend on itself"
    })
    void aFolderThatCannotBeUsed(String path, String cause) throws IOException {
        for (String folder : List.of("../outside/", ".hidden/", "environments/lab/", "shared/base/")) {
            write(folder + "Chart.yaml", "name: base\nversion: 2.0.0\n");
        }
        chart(SHOP, "1.0.0", local("base", path));

        assertThat(render(offline()))
                .startsWith(SHOP + "Chart.yaml:4:23: error [chart.dependency]")
                .contains(cause);
    }

    @Test
    void foldersThatMultiplyAreStopped() throws IOException {
        for (int level = 0; level < 30; level++) {
            String next = local("c" + (level + 1), "../c" + (level + 1));
            chart("shared/c" + level + "/", "1.0.0", next, next);
        }
        chart("shared/c30/", "1.0.0");
        chart(SHOP, "1.0.0", local("c0", "../../shared/c0"));

        assertThat(validate(offline())).contains("error [limit.");
    }

    @Test
    void onlyFetchOpensAConnectionAndItLeavesTheLibraryAlone() throws IOException {
        chart(SHOP, "1.0.0", db("1.0.0"));
        Map<String, String> before = Fixtures.contents(library.root);
        assertThat(render(offline())).contains("Chart.yaml:4:23: error [chart.dependency]", "--fetch");
        assertThat(server.requests()).isEmpty();

        assertThat(render(fetching())).contains("db 1.0.0").isEqualTo(render(offline()));
        assertThat(Fixtures.contents(library.root)).isEqualTo(before);
    }

    @Test
    void whatIsVendoredIsNotFetched() throws IOException {
        chart(SHOP, "1.0.0", db("1.x"));
        download("db", "1.0.0");

        assertThat(build(fetching())).contains("db 1.0.0");
        assertThat(validate(fetching())).contains("no problems");
        assertThat(server.requests()).isEmpty();
    }

    @Test
    void theLockDecidesAndARangeWithoutOneWarns() throws IOException {
        chart(SHOP, "1.0.0", db("1.x"));
        assertThat(validate(fetching())).contains("Chart.yaml:4:23: warning [chart.unlocked]", "1.1.0");

        write(SHOP + "Chart.lock", dependencies(db("1.0.0")));
        assertThat(validate(fetching())).contains("no problems");
        assertThat(render(fetching())).contains("db 1.0.0");

        chart(SHOP, "1.0.0", db("1.1.0"));
        assertThat(validate(fetching()))
                .contains("error [chart.dependency]", "Chart.lock has it at \"1.0.0\"", "helm dependency update");
    }

    @Test
    void aVersionOneChartHasItsOwnFiles() throws IOException {
        write(SHOP + "Chart.yaml", "apiVersion: v1\nname: shop\nversion: 1.0.0\n");
        write(SHOP + "requirements.yaml", dependencies("{name: db, version: 1.x, repository: '@stable'}"));
        write(SHOP + "requirements.lock", dependencies(db("1.0.0")));

        assertThat(render(fetching())).contains("db 1.0.0");
    }

    @Test
    void aliasesMayHaveDifferentVersions() throws IOException {
        chart(SHOP, "1.0.0", db("1.0.0").replace("}", ", alias: old}"), db("1.1.0"));

        assertThat(render(fetching())).contains("old 1.0.0", "db 1.1.0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"*.tgz", "/manifests/*/charts"})
    void anIgnoredArchiveServesBothSidesOfAReview(String pattern) throws IOException {
        chart(SHOP, "1.0.0", db("1.0.0"), "{name: crds, version: 1.0.0}");
        chart(SHOP + "charts/crds/", "1.0.0");
        library.commit().write(".gitignore", pattern + "\n");
        download("db", "1.0.0");

        DiffResult result = diff(offline(), DiffRequest.FailOn.CHANGE);

        assertThat(result.succeeded())
                .as(result.print(DiffResult.Format.TEXT, false))
                .isTrue();
        assertThat(publish().diagnostics()).isEmpty();
        assertThat(server.requests()).isEmpty();
    }

    @Test
    void aGateFailsIfTheBasesDependencyIsNotToBeHad() throws IOException {
        chart(SHOP, "1.0.0", db("1.0.0"));
        library.write(".gitignore", "*.tgz\n");
        chart(SHOP, "1.0.1", db("1.1.0"));
        download("db", "1.1.0");

        DiffResult blind = diff(offline(), DiffRequest.FailOn.BREAKING);
        assertThat(blind.succeeded()).isFalse();
        assertThat(Fixtures.ids(blind.report())).containsExactly("chart.base-dependency");

        DiffResult result = diff(fetching(), DiffRequest.FailOn.BREAKING);
        assertThat(result.succeeded()).isTrue();
        assertThat(result.print(DiffResult.Format.TEXT, false)).contains("db 1.0.0", "db 1.1.0");
    }

    @Test
    void aPublishedVersionKeepsItsDependencies() throws IOException {
        chart(SHOP, "1.0.0", db("1.x"));
        library.commit();
        assertThat(Fixtures.ids(publish())).containsExactly("chart.unlocked");
        String index = Files.readString(temp.resolve("public/index.json"));

        server.add("1.2.0");
        assertThat(Fixtures.ids(publish())).containsExactly("chart.unlocked");
        assertThat(temp.resolve("public/index.json")).hasContent(index);

        chart(SHOP, "1.0.0", db("1.2.0"));
        library.commit();
        assertThat(Fixtures.ids(publish())).containsExactly("publish.changed");

        chart(SHOP, "1.0.1", db("1.2.0"));
        library.commit();
        assertThat(publish().diagnostics()).isEmpty();
        assertThat(published("1.0.0")).containsExactly("Chart.yaml", "charts/db-1.1.0.tgz");
        assertThat(published("1.0.1")).containsExactly("Chart.yaml", "charts/db-1.2.0.tgz");
    }
}
