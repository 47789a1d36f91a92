package dev.appfeed.internal.site;

import dev.appfeed.feed.Index;
import dev.appfeed.feed.Release;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code app.jte} shows: one app, in one language. */
record AppPage(Frame frame, AppContent app) {
    /** Names that are safe, as they stand, in a path and in a link. */
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]*");

    record Link(Word label, String href) {}

    record Fact(Word label, Text value) {}

    /** Something that must be installed too; {@code href} leads to its page, if it has one. */
    record Need(
            String name,
            Word type,
            @Nullable String version,
            boolean optional,
            @Nullable String href) {}

    static void checkName(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException("Not an app name: " + name);
        }
    }

    static String folder(String name) {
        return "apps/" + name + "/";
    }

    /** Relative to the folder of a language. */
    static String path(String name) {
        return folder(name) + "index.html";
    }

    static String day(Instant time) {
        return LocalDate.ofInstant(time, ZoneOffset.UTC).toString();
    }

    Text title() {
        return Card.title(app.entry(), frame.wording());
    }

    Optional<Text> description() {
        return frame.wording().pick(app.entry().description());
    }

    boolean isWithdrawn() {
        return app.entry().latest() == null;
    }

    /** The app's own, or else that of its highest version. */
    Optional<Index.Withdrawal> withdrawal() {
        return Stream.concat(
                        Stream.ofNullable(app.entry().withdrawn()),
                        app.entry().releases().stream().flatMap(link -> Stream.ofNullable(link.withdrawn())))
                .findFirst();
    }

    Optional<Readme> readme() {
        return Optional.ofNullable(app.release())
                .flatMap(release -> app.readmes().of(release, frame.wording()));
    }

    boolean hasRemoteImages() {
        return app.icon().url() != null
                || readme().filter(Readme::hasRemoteImages).isPresent();
    }

    List<Fact> facts(Release release) {
        Wording words = frame.wording();
        var facts = new ArrayList<Fact>();
        add(facts, Word.VERSION, release.version());
        add(
                facts,
                Word.APP_VERSION,
                release.chart() == null ? null : release.chart().appVersion());
        Card.link(app.entry(), release.version())
                .map(Index.ReleaseLink::date)
                .ifPresent(date -> add(facts, Word.UPDATED, day(date)));
        add(facts, Word.KIND, Card.kindName(release.kind()));
        add(facts, Word.ARCHITECTURES, String.join(", ", release.architectures()));
        Optional.ofNullable(release.requirements().memory())
                .ifPresent(bytes -> facts.add(new Fact(Word.MEMORY, Sizes.format(bytes, words))));
        Optional.ofNullable(release.requirements().storage())
                .ifPresent(bytes -> facts.add(new Fact(Word.STORAGE, Sizes.format(bytes, words))));
        add(facts, Word.AUTHOR, release.author());
        add(facts, Word.LICENSE, release.license());
        return facts;
    }

    List<Link> links(Release release) {
        var links = new ArrayList<Link>();
        webAddress(release.homepage()).ifPresent(url -> links.add(new Link(Word.HOMEPAGE, url)));
        webAddress(release.documentation()).ifPresent(url -> links.add(new Link(Word.DOCUMENTATION, url)));
        Card.link(app.entry(), release.version())
                .ifPresent(file -> links.add(new Link(Word.RELEASE_FILE, frame.linkToFile(file.path()))));
        if (release.chart() != null) {
            links.add(new Link(Word.HELM_CHART, frame.linkToFile(release.chart().path())));
        }
        return links;
    }

    List<Need> needs(Release release) {
        List<Need> declared = release.dependencies().stream()
                .filter(needed -> !needed.name().equals(release.name()))
                .map(this::need)
                .toList();
        Stream<Need> middleware = Stream.ofNullable(release.olares())
                .flatMap(olares -> olares.middleware().stream())
                .filter(name -> declared.stream().noneMatch(need -> need.name().equals(name)))
                .map(name -> new Need(name, Word.MIDDLEWARE, null, false, null));
        return Stream.concat(declared.stream(), middleware).toList();
    }

    List<Wire> wires(Release release) {
        List<AppSource.Service> services = app.preview()
                .filter(preview -> preview.version().equals(release.version()))
                .map(ShownPreview::services)
                .orElse(List.of());
        return Wire.of(release, services, frame.wording());
    }

    private Need need(Release.Dependency needed) {
        Word type = switch (needed.type()) {
            case "system" -> Word.SYSTEM;
            case "middleware" -> Word.MIDDLEWARE;
            default -> Word.APPLICATION;
        };
        boolean listed = type != Word.SYSTEM && frame.layout().appNames().contains(needed.name());
        return new Need(
                needed.name(),
                type,
                needed.version(),
                type == Word.APPLICATION && !needed.mandatory(),
                listed ? frame.linkToPage(path(needed.name())) : null);
    }

    private void add(List<Fact> facts, Word label, @Nullable String value) {
        if (value != null && !value.isBlank()) {
            facts.add(new Fact(label, frame.wording().verbatim(value)));
        }
    }

    private static Optional<String> webAddress(@Nullable String url) {
        return Optional.ofNullable(url).filter(Urls::isWeb);
    }
}
