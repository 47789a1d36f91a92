package dev.appfeed.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.feed.FeedKey;
import dev.appfeed.feed.Index;
import dev.appfeed.feed.internal.Resources;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A library's site: a catalog, a page for each app and one for subscribers, in each of the library's languages. */
public final class Site {
    private static final List<String> ASSETS =
            List.of("icon.svg", "site.js", "catalog.js", "regexp.js", "values.js", "install.js", "reference.js");

    private final Index index;
    private final AppSource apps;
    private final @Nullable FeedKey key;
    private final Layout layout;

    /**
     * @param baseUrl where the site is hosted, if known: absolute, and ending in {@code /}
     * @param key the key that signs the feed
     * @throws IllegalArgumentException if an app's name or the default locale is malformed
     */
    public Site(Index index, AppSource apps, Branding branding, @Nullable URI baseUrl, @Nullable FeedKey key) {
        index.apps().forEach(app -> AppPage.checkName(app.name()));
        this.index = index;
        this.apps = apps;
        this.key = key;
        this.layout = Layout.of(index, branding, Languages.of(index, branding, apps.locales()), baseUrl);
    }

    /** The languages of the pages. Every page links to all of them. */
    public List<String> locales() {
        return layout.languages().all();
    }

    /**
     * Hands the library-wide files and those of the chosen apps to {@code files}: each once, in no fixed order, and
     * never after it has returned or thrown.
     *
     * @param chosen takes an app's name
     * @param files takes a path relative to {@code public/} and the content; called from several threads
     */
    public void write(Predicate<String> chosen, BiConsumer<String, byte[]> files) {
        Map<String, AppIcon> icons = new ConcurrentHashMap<>();
        inParallel(
                index.apps().stream().filter(app -> chosen.test(app.name())).toList(),
                app -> icons.put(app.name(), writeApp(app, files)));
        List<Card> cards = index.apps().stream()
                .filter(app -> app.latest() != null)
                .map(app ->
                        new Card(app, icons.computeIfAbsent(app.name(), name -> AppIcon.of(app, apps.picture(app)))))
                .toList();
        inParallel(locales(), locale -> {
            PageContext catalog = layout.context(locale, CatalogPage.PATH);
            files.accept(catalog.path(), Templates.render(CatalogPage.of(catalog, index.description(), cards)));
            PageContext subscribe = layout.context(locale, SubscribePage.PATH);
            files.accept(subscribe.path(), Templates.render(new SubscribePage(subscribe, index, key)));
        });
        files.accept(NotFoundPage.PATH, Templates.render(NotFoundPage.of(layout)));
        Sitemap.write(layout, cards, files);
        writeAssets(files);
    }

    private AppIcon writeApp(Index.App entry, BiConsumer<String, byte[]> files) {
        var app = AppContent.of(entry, apps, files);
        for (String locale : locales()) {
            PageContext context = layout.context(locale, AppPage.path(entry.name()));
            files.accept(context.path(), Templates.render(new AppPage(context, app)));
        }
        return app.icon();
    }

    private void writeAssets(BiConsumer<String, byte[]> files) {
        ASSETS.forEach(asset -> files.accept(asset, Resources.bytes(Site.class, asset)));
        Branding branding = layout.branding();
        files.accept(
                "site.css", (Palette.css(branding.color()) + Resources.text(Site.class, "site.css")).getBytes(UTF_8));
        if (branding.css() != null) {
            files.accept(Layout.CUSTOM_CSS, branding.css().getBytes(UTF_8));
        }
        if (branding.logo() != null) {
            files.accept(layout.logo(), SafeFiles.content(branding.logo()));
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
