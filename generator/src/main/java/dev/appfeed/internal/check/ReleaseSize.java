package dev.appfeed.internal.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.internal.model.Chart;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.YamlWriter;
import java.io.ByteArrayOutputStream;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.Deflater;

/**
 * A release must fit in one Secret. Helm stores the chart's own files in base64, its values and the rendered manifests,
 * gzips all that, and encodes it in base64 again. Of a subchart it stores only what it renders.
 */
final class ReleaseSize {
    private static final int SECRET_BYTES = 1 << 20;

    private ReleaseSize() {}

    static void check(Chart chart, List<Node> resources, Problems problems) {
        if (chart.isLibrary()) {
            return;
        }
        List<Map.Entry<String, byte[]>> own = chart.files().entrySet().stream()
                .filter(file ->
                        !file.getKey().startsWith("charts/") && !file.getKey().equals(Chart.VALUES))
                .toList();
        var release = new ByteArrayOutputStream();
        own.forEach(file -> release.writeBytes(Base64.getEncoder().encode(file.getValue())));
        Stream.concat(Stream.of(chart.values()), resources.stream().filter(resource -> !isFromCrdsFolder(resource)))
                .forEach(node -> release.writeBytes(YamlWriter.write(node).getBytes(UTF_8)));
        if (inBase64(release.size()) <= SECRET_BYTES) {
            return;
        }
        long size = inBase64(deflated(release.toByteArray()));
        if (size > SECRET_BYTES) {
            List<String> largest = own.stream()
                    .sorted(Comparator.comparingInt(file -> -file.getValue().length))
                    .limit(3)
                    .map(file -> file.getKey() + " (" + Math.max(1, file.getValue().length >> 10) + " KiB)")
                    .toList();
            problems.add(
                    Rule.CHART_RELEASE_SIZE,
                    chart.placeOf("name"),
                    "a release of this chart takes about " + (size >> 10)
                            + " KiB, and Helm keeps it in a Secret of at most 1 MiB, so `helm install` would fail as too large",
                    "list what Helm does not need in .helmignore, or move CRDs to a subchart's crds/; the largest files are "
                            + Messages.allOf(largest));
        }
    }

    /** Helm installs those apart, and leaves them out of the manifests that it stores. */
    private static boolean isFromCrdsFolder(Node resource) {
        return Nodes.text(resource, "kind").equals("CustomResourceDefinition")
                && !resource.span().path().contains("/templates/");
    }

    private static long inBase64(long bytes) {
        return (bytes + 2) / 3 * 4;
    }

    private static long deflated(byte[] content) {
        var deflater = new Deflater();
        try {
            deflater.setInput(content);
            deflater.finish();
            byte[] buffer = new byte[1 << 16];
            long size = 0;
            while (!deflater.finished()) {
                size += deflater.deflate(buffer);
            }
            return size;
        } finally {
            deflater.end();
        }
    }
}
