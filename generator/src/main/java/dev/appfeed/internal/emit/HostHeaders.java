package dev.appfeed.internal.emit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.feed.FeedKey;
import dev.appfeed.feed.Index;
import dev.appfeed.internal.release.HelmRepository;
import dev.appfeed.internal.release.ReleaseFiles;
import java.util.List;

/** Makes {@code _headers}, which Netlify and Cloudflare Pages read at a site's root. */
final class HostHeaders {
    static final String PATH = "_headers";

    private static final List<String> CHANGING =
            List.of(Index.PATH, Index.SIGNATURE_PATH, FeedKey.PATH, SentinelFeed.PATH, HelmRepository.INDEX);
    private static final List<String> IMMUTABLE = List.of(ReleaseFiles.FOLDER + "*", HelmRepository.FOLDER + "*.tgz");

    private HostHeaders() {}

    /** No header is set by two rules that fit one path, as hosts would join the two values. */
    static byte[] file() {
        var text = new StringBuilder("""
                /*
                  Access-Control-Allow-Origin: *
                  Access-Control-Expose-Headers: ETag
                  X-Content-Type-Options: nosniff
                """);
        CHANGING.forEach(path -> text.append(cacheRule(path, "no-cache")));
        IMMUTABLE.forEach(path -> text.append(cacheRule(path, "public, max-age=31536000, immutable")));
        return text.toString().getBytes(UTF_8);
    }

    private static String cacheRule(String path, String control) {
        return "/" + path + "\n  Cache-Control: " + control + "\n";
    }
}
