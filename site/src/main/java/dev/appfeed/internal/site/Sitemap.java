package dev.appfeed.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.feed.Index;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Writes {@code sitemap.xml}. Its format takes only absolute addresses, so there is none without a base URL. */
final class Sitemap {
    private static final String PATH = "sitemap.xml";

    /** The format's limit for one file. */
    private static final int MAX_URLS = 50_000;

    private Sitemap() {}

    static void write(Layout layout, List<Card> cards, BiConsumer<String, byte[]> files) {
        if (layout.baseUrl() == null) {
            return;
        }
        String base = layout.baseUrl().replace("&", "&amp;").replace("'", "&apos;");
        var urls = new ArrayList<String>();
        for (String locale : layout.languages().all()) {
            String folder = base + layout.languages().folder(locale);
            urls.add(entry("url", folder + CatalogPage.PATH, ""));
            urls.add(entry("url", folder + SubscribePage.PATH, ""));
            cards.forEach(card ->
                    urls.add(entry("url", folder + AppPage.path(card.app().name()), lastModified(card.app()))));
        }
        if (urls.size() <= MAX_URLS) {
            files.accept(PATH, document("urlset", urls));
            return;
        }
        var parts = new ArrayList<String>();
        for (int start = 0; start < urls.size(); start += MAX_URLS) {
            String path = "sitemap-" + (parts.size() + 1) + ".xml";
            files.accept(path, document("urlset", urls.subList(start, Math.min(urls.size(), start + MAX_URLS))));
            parts.add(entry("sitemap", base + path, ""));
        }
        files.accept(PATH, document("sitemapindex", parts));
    }

    private static String lastModified(Index.App app) {
        return Optional.ofNullable(app.latest())
                .flatMap(version -> Card.link(app, version))
                .map(Index.ReleaseLink::date)
                .map(date -> "<lastmod>" + AppPage.day(date) + "</lastmod>")
                .orElse("");
    }

    private static String entry(String element, String address, String more) {
        return "<" + element + "><loc>" + address + "</loc>" + more + "</" + element + ">\n";
    }

    private static byte[] document(String root, List<String> entries) {
        return ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<" + root
                        + " xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\">\n" + String.join("", entries) + "</"
                        + root + ">\n")
                .getBytes(UTF_8);
    }
}
