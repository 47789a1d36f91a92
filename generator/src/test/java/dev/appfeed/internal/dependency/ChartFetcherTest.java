package dev.appfeed.internal.dependency;

import static dev.appfeed.ChartServer.answering;
import static dev.appfeed.ChartServer.archive;
import static dev.appfeed.ChartServer.sending;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpHandler;
import dev.appfeed.ChartServer;
import dev.appfeed.Fixtures;
import dev.appfeed.api.FetchOptions;
import dev.appfeed.internal.storage.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Downloads from servers on loopback: what is refused, who gets a password, and what the cache keeps. */
class ChartFetcherTest {
    private static final String PASSWORD = Base64.getEncoder().encodeToString("ann:s3cret".getBytes(UTF_8));

    @TempDir
    Path temp;

    private ChartServer server;
    private ChartServer other;

    @BeforeEach
    void start() throws IOException {
        server = new ChartServer();
        other = new ChartServer();
    }

    @AfterEach
    void stop() {
        server.close();
        other.close();
    }

    private ChartFetcher fetcher(FetchOptions options) {
        return new ChartFetcher(options, Optional.of(temp.resolve("cache")));
    }

    private static Requirement db(String repository, String version) {
        return new Requirement(
                "db", repository, VersionConstraint.parse(version).orElseThrow());
    }

    private String fetch(FetchOptions options, String repository, String version) throws DependencyException {
        return fetcher(options).find(db(repository, version)).version();
    }

    private void assertRefused(FetchOptions options, String repository, String message, String hint) {
        assertThatThrownBy(() -> fetch(options, repository, "1.0.0"))
                .hasMessageContaining(message)
                .isInstanceOfSatisfying(
                        DependencyException.class, e -> assertThat(e.hint()).contains(hint));
    }

    private FetchOptions loggedIn() throws IOException {
        Fixtures.write(
                temp.resolve("helm/repositories.yaml"),
                "repositories:\n- {name: own, url: '" + server.url() + "/', username: ann, password: s3cret}\n");
        Fixtures.write(
                temp.resolve(".docker/config.json"),
                "{\"auths\": {\"" + server.authority() + "\": {\"auth\": \"" + PASSWORD + "\"}}}");
        return server.fetching()
                .withAllowedRepository(other.url())
                .withProcessEnvironment(Map.of(
                        "HOME",
                        temp.toString(),
                        "HELM_CONFIG_HOME",
                        temp.resolve("helm").toString()));
    }

    private void pushBehindTokensFrom(ChartServer issuer) {
        issuer.route("token", sending("{\"token\": \"t0ken\"}".getBytes(UTF_8)));
        HttpHandler challenge =
                answering(401, "WWW-Authenticate", "Bearer realm=\"" + issuer.url() + "/token\",service=\"test\"");
        server.push(
                "1.0.0",
                content ->
                        exchange -> (ChartServer.authorization(exchange).equals("Bearer t0ken") ? content : challenge)
                                .handle(exchange));
    }

    @Test
    void aRangeIsTheHighestInTheRepositoryOrOfflineInTheCache() throws DependencyException {
        server.add("1.2.0", "1.10.0", "1.11.0-rc.1", "2.0.0");
        assertThat(fetch(server.fetching(), server.url(), "1.x")).isEqualTo("1.10.0");

        server.add("1.12.0");
        assertThat(fetch(FetchOptions.offline(), server.url(), "1.x")).isEqualTo("1.10.0");
        assertThat(fetch(server.fetching(), server.url(), "1.x")).isEqualTo("1.12.0");
    }

    @Test
    void aCachedVersionNeedsNoRequest() throws DependencyException {
        fetch(server.add("1.0.0").fetching(), server.url(), "1.0.0");

        assertThat(fetch(server.fetching(), server.url() + "/", "1.0.0")).isEqualTo("1.0.0");
        assertThat(server.requests()).hasSize(2);
    }

    @Test
    void anUnknownVersionIsAnsweredWithThoseThatThereAre() {
        assertRefused(server.add("2.0.0").fetching(), server.url(), "has no version that fits", "2.0.0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://127.0.0.1", "https://127.0.0.1", "https://localhost", "oci://127.0.0.1"})
    void loopbackMustBeAllowed(String start) {
        String url = server.add("1.0.0").url().replace("http://127.0.0.1", start);

        assertRefused(
                other.fetching(),
                url,
                start.startsWith("http:") ? "is not https" : "is a loopback",
                "--allow-repository " + url);
        assertThat(server.requests()).isEmpty();
    }

    @Test
    void allowingOneRepositoryDoesNotAllowItsNeighbours() {
        assertRefused(server.fetching(), server.url() + "-other", "is not https", "--allow-repository");
        assertRefused(server.fetching(), server.url() + "/../other", "is not a plain URL", "https://");
        assertThat(server.requests()).isEmpty();
    }

    @Test
    void aRedirectIsCheckedToo() {
        server.add("1.0.0")
                .route(
                        "db-1.0.0.tgz",
                        answering(302, "Location", other.add("1.0.0").url() + "/db-1.0.0.tgz"));

        assertRefused(
                server.fetching(), server.url(), "is not https", "--allow-repository http://" + other.authority());
        assertThat(other.requests()).isEmpty();
    }

    @Test
    void redirectsEnd() {
        server.route("index.yaml", answering(302, "Location", "index.yaml"));

        assertRefused(server.fetching(), server.url(), "redirects more than 5 times", "URL");
    }

    @Test
    void aMirrorAlsoServesTheAddressesInItsIndex() throws DependencyException {
        other.add("1.0.0").list("1.0.0", server.url() + "/db-1.0.0.tgz", archive("db", "1.0.0"));
        FetchOptions options = FetchOptions.offline().withFetch(true).withMirror(server.url() + "=" + other.url());

        assertThat(fetch(options, server.url(), "1.0.0")).isEqualTo("1.0.0");
        assertThat(fetch(FetchOptions.offline(), server.url(), "1.0.0")).isEqualTo("1.0.0");
        assertThat(server.requests()).isEmpty();
    }

    @Test
    void anIndexMayPointIntoARegistry() throws DependencyException {
        server.list("1.0.0", other.registryUrl() + "/db:1.0.0", new byte[0]);
        other.push("1.0.0", UnaryOperator.identity());

        assertThat(fetch(server.fetching().withAllowedRepository(other.registryUrl()), server.url(), "1.0.0"))
                .isEqualTo("1.0.0");
    }

    @Test
    void requestsGoThroughTheProxy() throws DependencyException {
        // Only the proxy, which here answers by itself, is asked for this name.
        String url = server.add("1.0.0").url().replace(server.authority(), "charts.invalid");
        FetchOptions options = FetchOptions.offline()
                .withFetch(true)
                .withAllowedRepository(url)
                .withProcessEnvironment(Map.of("http_proxy", "http://" + server.authority()));

        assertThat(fetch(options, url, "1.0.0")).isEqualTo("1.0.0");
        assertThat(server.requests()).hasSize(2);
    }

    @Test
    void aRepositorysPasswordDoesNotFollowARedirect() throws IOException, DependencyException {
        server.add("1.0.0")
                .route(
                        "db-1.0.0.tgz",
                        answering(302, "Location", other.add("1.0.0").url() + "/db-1.0.0.tgz"));

        fetch(loggedIn(), server.url(), "1.0.0");

        assertThat(server.requests()).map(ChartServer.Request::authorization).containsOnly("Basic " + PASSWORD);
        assertThat(other.requests()).map(ChartServer.Request::authorization).containsExactly("");
    }

    @Test
    void aMirrorDoesNotGetTheOriginalsPassword() throws IOException, DependencyException {
        fetch(loggedIn().withMirror(server.url() + "=" + other.add("1.0.0").url()), server.url(), "1.0.0");

        assertThat(other.requests()).map(ChartServer.Request::authorization).containsOnly("");
    }

    @Test
    void aRegistrysPasswordBuysATokenFromItsOwnHost() throws IOException, DependencyException {
        pushBehindTokensFrom(server);

        fetch(loggedIn(), server.registryUrl(), "1.0.0");

        assertThat(server.requests())
                .map(ChartServer.Request::authorization)
                .containsExactly("", "Basic " + PASSWORD, "Bearer t0ken", "Bearer t0ken");
    }

    @Test
    void anotherHostIsAskedForATokenWithoutThePassword() throws IOException, DependencyException {
        pushBehindTokensFrom(other);

        fetch(loggedIn(), server.registryUrl(), "1.0.0");

        assertThat(other.requests()).map(ChartServer.Request::authorization).containsExactly("");
    }

    @Test
    void whatFailsIsNotCached() throws DependencyException {
        byte[] whole = archive("db", "1.0.0");
        server.add("1.0.0").route("db-1.0.0.tgz", sending(archive("db", "6.6.6")));
        assertRefused(server.fetching(), server.url(), "but the repository lists", "altered");

        server.route("db-1.0.0.tgz", exchange -> {
            exchange.sendResponseHeaders(200, whole.length);
            exchange.getResponseBody().write(whole, 0, whole.length / 2);
            throw new IOException("breaks off");
        });
        assertRefused(server.fetching(), server.url(), "cannot be read", "network");

        server.route("db-1.0.0.tgz", sending(new byte[Folder.MAX_FILE_BYTES + 1]));
        assertRefused(server.fetching(), server.url(), "larger than the limit of 8 MiB", "smaller");

        server.add("6.6.6").list("1.0.0", "db-6.6.6.tgz", archive("db", "6.6.6"));
        assertRefused(server.fetching(), server.url(), "holds \"db 6.6.6\"", "another version");

        server.route("index.yaml", sending("<html>".getBytes(UTF_8)));
        assertRefused(server.fetching(), server.url(), "is not the index of a Helm repository", "helm repo add");

        assertThat(temp.resolve("cache")).doesNotExist();
        assertThat(fetch(server.add("1.0.0").fetching(), server.url(), "1.0.0")).isEqualTo("1.0.0");
    }

    @Test
    void aDamagedArchiveInTheCacheIsFetchedAgain() throws IOException, DependencyException {
        fetch(server.add("1.0.0").fetching(), server.url(), "1.0.0");
        Files.write(Fixtures.files(temp.resolve("cache/sha256")).get(0), archive("db", "6.6.6"));

        assertRefused(FetchOptions.offline(), server.url(), "neither in charts/ nor in the cache", "--fetch");
        assertThat(fetch(server.fetching(), server.url(), "1.0.0")).isEqualTo("1.0.0");
        assertThat(fetch(FetchOptions.offline(), server.url(), "1.0.0")).isEqualTo("1.0.0");
    }

    @Test
    void theNextRunTriesAgainWhatFailed() throws DependencyException {
        ChartFetcher fetcher = fetcher(server.add("0.9.0").fetching());
        assertThatThrownBy(() -> fetcher.find(db(server.url(), "1.0.0"))).hasMessageContaining("no version");

        server.add("1.0.0");
        fetcher.startRun();

        assertThat(fetcher.find(db(server.url(), "1.0.0")).version()).isEqualTo("1.0.0");
    }
}
