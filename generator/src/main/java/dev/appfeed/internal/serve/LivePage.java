package dev.appfeed.internal.serve;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Adds the script that reloads a page and shows diagnostics, and makes room for it in the page's policy. */
final class LivePage {
    /** A hidden path, which cannot clash with a file of a build. */
    static final String SCRIPT_PATH = ".appfeed/live.js";

    static final String NEWS_PATH = ".appfeed/news";

    private static final Pattern POLICY =
            Pattern.compile("(<meta http-equiv=\"Content-Security-Policy\" content=\")([^\"]*)");

    private LivePage() {}

    static Content of(Content page, BuildStatus.News news) {
        String script =
                "<script src=\"/" + SCRIPT_PATH + "\" data-news=\"" + escaped(news.json()) + "\" defer></script>";
        String html = POLICY.matcher(page.text())
                .replaceFirst(meta -> Matcher.quoteReplacement(meta.group(1) + loosened(meta.group(2))));
        return Content.of("page.html", html.replaceFirst("</head>", Matcher.quoteReplacement(script) + "$0"));
    }

    private static String loosened(String policy) {
        return policy.replaceFirst("script-src( 'none'| 'self')?", "script-src 'self'") + "; connect-src 'self'";
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("\"", "&quot;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
