package dev.appfeed;

import static dev.appfeed.Publishing.refusal;
import static dev.appfeed.Publishing.succeed;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.sun.net.httpserver.HttpServer;
import dev.appfeed.api.PublishRequest;
import dev.appfeed.feed.FeedJson;
import dev.appfeed.feed.FeedKey;
import dev.appfeed.feed.FileDigest;
import dev.appfeed.feed.Index;
import dev.appfeed.feed.LocalizedText;
import dev.appfeed.feed.PullException;
import dev.appfeed.feed.Subscriber;
import dev.appfeed.feed.Update;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a library, through a branch and a static server, to a subscriber. */
class PublishAndPullTest {
    private static final String SUBPATH = "/team/apps/";

    @TempDir
    Path temp;

    private final List<String> fetched = new CopyOnWriteArrayList<>();
    private Publishing library;
    private Git pages;
    private HttpServer server;
    private String url;
    private volatile int status = 200;

    @BeforeAll
    static void needsGit() {
        SystemPrograms.assumeInstalled("git");
    }

    @BeforeEach
    void serve() throws IOException {
        library = new Publishing(Git.init(temp.resolve("library")))
                .pod("wiki", "1.0.0")
                .pod("other", "1.0.0");
        library.git.run("init", "-q", "--bare", "../apps.git");
        library.git.run("remote", "add", "origin", temp.resolve("apps.git").toString());
        pages = Git.init(temp.resolve("pages"));
        AppFeed.generateKeys(temp);
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext(SUBPATH, exchange -> {
            try (exchange) {
                String path = exchange.getRequestURI().getPath().substring(SUBPATH.length());
                Path file = pages.folder().resolve(path);
                fetched.add(path);
                exchange.sendResponseHeaders(Files.exists(file) ? status : 404, 0);
                exchange.getResponseBody().write(Files.exists(file) ? Files.readAllBytes(file) : new byte[0]);
            }
        });
        server.start();
        url = "http://127.0.0.1:" + server.getAddress().getPort() + SUBPATH;
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private PublishRequest signed(PublishRequest request) {
        return request.withKey(temp.resolve("appfeed.key"));
    }

    private void deploy(PublishRequest request) throws IOException {
        succeed(request);
        pages.run("pull", "-q", "../apps.git", "published");
    }

    @Test
    void afterABumpASubscriberFetchesOnlyWhatChanged() throws Exception {
        library.chart("cache", "cache", "0.1.0", "A cache");
        deploy(signed(library.pushing()));
        Subscriber subscriber = Subscriber.of(URI.create(url), temp.resolve("copy"))
                .withKeys(FeedKey.readAll(temp.resolve("appfeed.pub")));
        assertThat(subscriber.pull().changes())
                .extracting(Update.Change::app)
                .containsExactly("cache", "other", "wiki");

        PullException refused = catchThrowableOfType(
                PullException.class, Subscriber.of(URI.create(url + "nowhere"), temp.resolve("copy2"))::pull);
        SchemaAssert.assertValid("pull", refused.toJson());

        deploy(signed(library.pod("wiki", "1.1.0").pushing()));
        fetched.clear();
        Update update = subscriber.pull();

        SchemaAssert.assertValid("pull", update.toJson());
        assertThat(update.signatureChecked()).isTrue();
        assertThat(update.changes()).extracting(Update.Change::app).containsExactly("wiki");
        assertThat(fetched)
                .containsExactlyInAnyOrder(
                        "index.json",
                        "index.json.sig",
                        "feed.json",
                        update.index().apps().get(2).releases().get(0).path());
    }

    @Test
    void aSiteThatIsReplacedWholeIsRebuiltFromItsAddress() throws IOException {
        PublishRequest request = signed(library.to(temp.resolve("public")).withPrevious(url));
        assertThat(refusal(request)).contains("has no index.json");

        deploy(signed(library.pushing()));
        library.pod("wiki", "1.1.0");
        status = 403;
        assertThat(refusal(request.withFirst(true))).contains("cannot be fetched");
        status = 200;
        succeed(request);
        assertThat(Publishing.versions(Publishing.index(temp.resolve("public"))))
                .containsExactly("other 1.0.0", "wiki 1.1.0", "wiki 1.0.0");
    }

    @Test
    void whatAHostServesWithoutASignatureIsNotSigned() throws IOException {
        deploy(library.pushing());

        assertThat(refusal(signed(library.to(temp.resolve("public")).withPrevious(url))))
                .contains("has no signature");
    }

    @Test
    void theIndexOfAThousandAppsWithTenVersionsEachIsSmall() throws IOException {
        var random = new Random(1);
        Supplier<String> word =
                () -> random.ints(6, 'a', 'z' + 1).mapToObj(Character::toString).collect(Collectors.joining());
        succeed(library.to(temp.resolve("public")));
        Index real = Publishing.index(temp.resolve("public"));
        var apps = new ArrayList<Index.App>();
        for (int i = 0; i < 1000; i++) {
            String name = word.get() + "-" + word.get();
            List<Index.ReleaseLink> links = IntStream.range(0, 10)
                    .mapToObj(minor -> {
                        String digest =
                                FileDigest.of((name + minor).getBytes(UTF_8)).sha256();
                        String path = real.apps()
                                .get(0)
                                .releases()
                                .get(0)
                                .path()
                                .replaceFirst("other/\\w+", name + "/" + digest);
                        return new Index.ReleaseLink(
                                "1." + minor + ".12",
                                Instant.ofEpochSecond(1_600_000_000 + random.nextInt(100_000_000)),
                                path,
                                2000 + random.nextInt(50_000),
                                digest,
                                null);
                    })
                    .toList();
            Supplier<String> sentence = () -> Stream.generate(word).limit(10).collect(Collectors.joining(" "));
            apps.add(new Index.App(
                    name,
                    "pod",
                    LocalizedText.english(name),
                    LocalizedText.english(sentence.get()).with("fr", sentence.get()),
                    List.of("tools"),
                    List.of(word.get()),
                    List.of("amd64", "arm64"),
                    "1.9.12",
                    links.get(0).date(),
                    null,
                    null,
                    links));
        }
        byte[] json = FeedJson.write(
                new Index(real.format(), 10, real.title(), real.description(), "en", real.files(), apps));
        var packed = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(packed)) {
            gzip.write(json);
        }

        assertThat(json.length).isLessThan(3_000_000);
        assertThat(packed.size()).isLessThan(1_000_000);
    }
}
