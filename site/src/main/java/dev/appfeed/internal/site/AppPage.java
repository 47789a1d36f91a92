package dev.appfeed.internal.site;

import dev.appfeed.feed.Index;
import dev.appfeed.feed.Release;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code app.jte} shows: the latest release of one app. */
record AppPage(Frame frame, ListedApp app, Optional<Readme> readme) {
    record Link(Word label, String href) {}

    Text title() {
        return app.title(frame.wording());
    }

    Optional<Text> description() {
        return frame.wording().pick(app.entry().description());
    }

    Optional<LocalDate> updated() {
        return app.latestLink().map(Index.ReleaseLink::date).map(date -> LocalDate.ofInstant(date, ZoneOffset.UTC));
    }

    Optional<Text> memory() {
        return size(app.release().requirements().memory());
    }

    Optional<Text> storage() {
        return size(app.release().requirements().storage());
    }

    List<Link> links() {
        Release release = app.release();
        var links = new ArrayList<Link>();
        webAddress(release.homepage()).ifPresent(url -> links.add(new Link(Word.HOMEPAGE, url)));
        webAddress(release.documentation()).ifPresent(url -> links.add(new Link(Word.DOCUMENTATION, url)));
        app.latestLink().ifPresent(file -> links.add(new Link(Word.RELEASE_FILE, frame.linkToFile(file.path()))));
        if (release.chart() != null) {
            links.add(new Link(Word.HELM_CHART, frame.linkToFile(release.chart().path())));
        }
        return links;
    }

    /** The other apps and the middleware that it needs. */
    List<String> needs() {
        Release release = app.release();
        Stream<String> apps = release.dependencies().stream()
                .filter(needed ->
                        !needed.type().equals("system") && !needed.name().equals(release.name()))
                .map(Release.Dependency::name);
        Stream<String> middleware = Stream.ofNullable(release.olares()).flatMap(olares -> olares.middleware().stream());
        return Stream.concat(apps, middleware).distinct().toList();
    }

    List<VariableRow> variables() {
        return app.release().variables().stream()
                .map(variable -> new VariableRow(variable, frame.wording()))
                .toList();
    }

    private Optional<Text> size(@Nullable BigInteger bytes) {
        return Optional.ofNullable(bytes).map(amount -> Sizes.format(amount, frame.wording()));
    }

    private static Optional<String> webAddress(@Nullable String url) {
        return Optional.ofNullable(url).filter(Urls::isWeb);
    }
}
