package dev.appfeed.internal.site;

import dev.appfeed.feed.Index;
import dev.appfeed.feed.Release;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes a library's site: a catalog and a page for each app, in each of the library's languages. */
public final class Site {
    private static final List<String> ASSETS = List.of("site.css", "icon.svg");

    private Site() {}

    /**
     * Hands each file of the site to {@code files} once, in no fixed order, and never after it has returned or thrown.
     *
     * @param latest each app's latest release, by app name
     * @param baseUrl where the site is hosted, if known: absolute, and ending in {@code /}
     * @param files takes a path relative to {@code public/} and the content; called from several threads
     * @throws IllegalArgumentException if an app has no release, or its name or the default locale is malformed
     */
    public static void write(
            Index index, Map<String, Release> latest, @Nullable URI baseUrl, BiConsumer<String, byte[]> files) {
        List<ListedApp> apps =
                index.apps().stream().map(app -> ListedApp.of(app, latest)).toList();
        var layout = new Layout(index.title(), Languages.of(index, apps), baseUrl);

        for (String asset : ASSETS) {
            files.accept(asset, Resources.bytes(asset));
        }
        inParallel(layout.languages().all(), locale -> {
            Frame frame = layout.frame(locale, CatalogPage.PATH);
            files.accept(frame.path(), Templates.render(new CatalogPage(frame, index.description(), apps)));
        });
        inParallel(apps, app -> writeApp(app, layout, files));
    }

    private static void writeApp(ListedApp app, Layout layout, BiConsumer<String, byte[]> files) {
        if (app.icon() instanceof AppIcon.Logo logo) {
            files.accept(logo.path(), logo.content());
        }
        var readmes = new Readmes(app.release());
        for (String locale : layout.languages().all()) {
            Frame frame = layout.frame(locale, app.pagePath());
            files.accept(frame.path(), Templates.render(new AppPage(frame, app, readmes.in(locale))));
        }
    }

    /** A parallel stream that throws leaves its other tasks running, and they would race the caller's clean-up. */
    private static <T> void inParallel(List<T> items, Consumer<T> task) {
        var failure = new AtomicReference<@Nullable RuntimeException>();
        items.parallelStream().filter(item -> failure.get() == null).forEach(item -> {
            try {
                task.accept(item);
            } catch (RuntimeException e) {
                failure.compareAndSet(null, e);
            }
        });
        RuntimeException first = failure.get();
        if (first != null) {
            throw first;
        }
    }
}
