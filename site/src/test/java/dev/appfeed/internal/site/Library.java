package dev.appfeed.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.feed.FeedJson;
import dev.appfeed.feed.Index;
import dev.appfeed.feed.LocalizedText;
import dev.appfeed.feed.Release;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A library for a test, made from the release files in {@code src/test/resources/releases}. */
record Library(Index index, List<Release> all, Branding branding) implements AppSource {
    /** Late enough in the day to be the next one east of Greenwich. */
    private static final Instant DATE = Instant.parse("2023-11-14T22:13:20Z");

    static Library sample() throws IOException {
        var title = LocalizedText.english("Shop apps").with("fr", "Applications de la boutique");
        return of(title, "en", json("probe"), json("wiki"));
    }

    static String json(String release) throws IOException {
        return Files.readString(Path.of("src/test/resources/releases", release + ".json"));
    }

    /** An app's releases come highest first. */
    static Library of(LocalizedText title, String defaultLocale, String... releases) throws IOException {
        var all = new ArrayList<Release>();
        for (String json : releases) {
            all.add(FeedJson.readRelease(json.getBytes(UTF_8)));
        }
        List<Index.App> apps = all.stream().collect(groupingBy(Release::name, TreeMap::new, toList())).values().stream()
                .map(Library::entry)
                .toList();
        var description = LocalizedText.english("What our shops run.");
        return new Library(
                new Index(Index.FORMAT, 0, title, description, defaultLocale, new TreeMap<>(), apps),
                all,
                new Branding(title, null, null, null, Map.of(), Map.of()));
    }

    Library withWords(Map<String, Map<String, String>> words) {
        return new Library(index, all, new Branding(branding.title(), null, null, null, words, Map.of()));
    }

    /** Edits the index as text, as a publication would have it. */
    Library withIndex(UnaryOperator<String> edit) throws IOException {
        String json = edit.apply(new String(FeedJson.write(index), UTF_8));
        return new Library(FeedJson.readIndex(json.getBytes(UTF_8)), all, branding);
    }

    Site toSite(@Nullable URI baseUrl) {
        return new Site(index, this, branding, baseUrl, null);
    }

    SortedMap<String, byte[]> site(@Nullable URI baseUrl) {
        var files = new ConcurrentSkipListMap<String, byte[]>();
        toSite(baseUrl)
                .write(
                        name -> true,
                        (path, content) -> assertThat(files.put(path, content))
                                .as("an earlier %s", path)
                                .isNull());
        return files;
    }

    @Override
    public Set<String> locales() {
        return all.stream()
                .flatMap(release -> release.variables().stream())
                .flatMap(variable -> variable.label().byLocale().keySet().stream())
                .collect(toSet());
    }

    @Override
    public List<Release> releases(Index.App app) {
        return all.stream()
                .filter(release -> release.name().equals(app.name())
                        && Card.link(app, release.version()).isPresent())
                .toList();
    }

    @Override
    public Picture picture(Index.App app) {
        return Picture.of(releases(app).get(0));
    }

    @Override
    public Optional<Preview> preview(Index.App app) {
        var pod = new Document("Pod", app.name(), "kind: Pod\nspec:\n  replicas: 1\n", true);
        return Optional.of(new Preview(releases(app).get(0).version(), List.of(pod), List.of()));
    }

    @Override
    public Optional<ReadmeFile> readmeFile(Index.App app, String address) {
        return Optional.empty();
    }

    @Override
    public VariableFacts facts(Release release, Release.Variable variable) {
        return new VariableFacts(null, null, null, false, false);
    }

    @Override
    public ChartDetails chart(Release release) {
        var replicas = new ChartDetails.Value("replicas", "How many.", "integer", "1", false, List.of(), "");
        return new ChartDetails("", List.of(), List.of(), List.of(), List.of(), List.of(replicas), false);
    }

    @Override
    public List<ChangeNote> notes(Release release) {
        return List.of();
    }

    private static Index.App entry(List<Release> releases) {
        Release release = releases.get(0);
        String path = "releases/" + release.name() + "/0a1b.json";
        return new Index.App(
                release.name(),
                release.kind(),
                release.displayName(),
                release.description(),
                release.categories(),
                release.tags(),
                release.architectures(),
                release.version(),
                null,
                null,
                null,
                releases.stream()
                        .map(each -> new Index.ReleaseLink(each.version(), DATE, path, 1, "0a1b", null))
                        .toList());
    }
}
