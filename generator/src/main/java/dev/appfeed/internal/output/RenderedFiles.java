package dev.appfeed.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.api.Part;
import dev.appfeed.internal.render.Rendered;
import dev.appfeed.internal.source.yaml.YamlWriter;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes {@code rendered/}, for people to review, and the same texts for {@code render} to print. */
public final class RenderedFiles {
    static final String FOLDER = "rendered";

    private static final String WARNING =
            "# For review only: secrets and missing values are placeholders. Do not install this.\n";

    private RenderedFiles() {}

    public static void write(Rendered rendered, FileSink sink) {
        var files = new TreeMap<>(rendered.files());
        files.replaceAll((path, text) -> path.endsWith(".env") ? WARNING + text : text);
        files.put("manifests.yaml", WARNING + manifests(rendered));
        files.put("values.yaml", WARNING + values(rendered));
        files.forEach((path, text) ->
                sink.put(Part.RENDERED, FOLDER + "/" + rendered.instance().id() + "/" + path, text.getBytes(UTF_8)));
    }

    public static String manifests(Rendered rendered) {
        return Stream.concat(rendered.resources().stream().map(YamlWriter::write), rendered.verbatim().stream())
                .collect(Collectors.joining("---\n"));
    }

    public static String values(Rendered rendered) {
        return YamlWriter.write(rendered.values());
    }
}
