package dev.appfeed.internal.serve;

import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The files of one good build. A path is only ever a key of this map, so none can lead anywhere else. */
final class ServedFiles {
    static final ServedFiles NOTHING = new ServedFiles(Map.of());

    private static final String INDEX = "index.html";
    private static final Content UNBUILT = Content.resource("unbuilt.html");

    /** What is sent for a path. */
    record Response(int status, Content content) {}

    private final Map<String, Content> files;
    private volatile @Nullable String assets;

    private ServedFiles(Map<String, Content> files) {
        this.files = files;
    }

    /** The next build, by path within {@code public/}. Files that are as they were keep their digests. */
    ServedFiles next(Map<String, byte[]> built) {
        var next = new HashMap<String, Content>();
        built.forEach((path, bytes) -> next.put(
                path, file(path).filter(known -> known.holds(bytes)).orElseGet(() -> new Content(path, bytes))));
        return new ServedFiles(next);
    }

    boolean isBuilt() {
        return !files.isEmpty();
    }

    Optional<Content> file(String path) {
        return Optional.ofNullable(files.get(path));
    }

    /** Whether the path is a page's folder but for its last slash. */
    boolean lacksSlash(String path) {
        return files.containsKey(path + "/" + INDEX);
    }

    Response find(String path) {
        if (!isBuilt()) {
            return new Response(HTTP_UNAVAILABLE, UNBUILT);
        }
        return file(path.isEmpty() || path.endsWith("/") ? path + INDEX : path)
                .map(content -> new Response(HTTP_OK, content))
                .orElseGet(() -> new Response(HTTP_NOT_FOUND, file("404.html").orElseThrow()));
    }

    /** The variables of the app whose page this is, in jambonz's format. */
    Optional<Content> schemaAt(String path) {
        return file(path.replaceFirst("/(index\\.html)?$", "") + "/env-schema.json");
    }

    /** Changes when the page at a path does, or any style, script or image. */
    String versionOf(String path) {
        String known = assets;
        if (known == null) {
            known = Content.digestOf(files.entrySet().stream()
                    .filter(file -> file.getValue().isAsset())
                    .map(file -> file.getKey() + " " + file.getValue().digest())
                    .sorted()
                    .collect(Collectors.joining("\n")));
            assets = known;
        }
        return Content.digestOf(known + find(path).content().digest());
    }
}
