package dev.appfeed.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.feed.FileDigest;
import dev.appfeed.feed.internal.Resources;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;

/**
 * What {@code missing.jte} shows. A host serves it at any depth, where no relative link works, so it holds its own
 * style, and a script that looks for the site's root if that is not known.
 */
record NotFoundPage(List<PageContext> catalogs, String style, String script) {
    static final String PATH = "404.html";

    static NotFoundPage of(Layout layout) {
        return new NotFoundPage(
                layout.languages().all().stream()
                        .map(locale -> layout.context(locale, CatalogPage.PATH))
                        .toList(),
                Palette.css(layout.branding().color()) + Resources.text(NotFoundPage.class, "missing.css"),
                layout.baseUrl() == null ? Resources.text(NotFoundPage.class, "missing.js") : "");
    }

    static String link(PageContext catalog) {
        return Objects.requireNonNullElse(catalog.layout().baseUrl(), "") + catalog.path();
    }

    String policy() {
        return "default-src 'none'; script-src " + (script.isEmpty() ? "'none'" : hash(script)) + "; style-src "
                + hash(style) + "; img-src 'self' data:; base-uri 'none'; form-action 'none'";
    }

    private static String hash(String text) {
        byte[] digest =
                HexFormat.of().parseHex(FileDigest.of(text.getBytes(UTF_8)).sha256());
        return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    }
}
