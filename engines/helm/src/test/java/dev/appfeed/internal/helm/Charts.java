package dev.appfeed.internal.helm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.internal.helm.HelmResult.Failure;
import dev.appfeed.internal.helm.HelmResult.Output;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Small charts for tests. */
final class Charts {
    private Charts() {}

    /** A chart named "shop", with the given pairs of path and text laid over it. */
    static SortedMap<String, byte[]> chart(String... pathsAndTexts) {
        SortedMap<String, byte[]> files = new TreeMap<>();
        files.put("Chart.yaml", utf8(metadata("shop")));
        for (int i = 0; i < pathsAndTexts.length; i += 2) {
            files.put(pathsAndTexts[i], utf8(pathsAndTexts[i + 1]));
        }
        return files;
    }

    static String metadata(String name) {
        return "apiVersion: v2\nname: " + name + "\nversion: 1.0.0\n";
    }

    /** Adds a packed dependency with the given pairs of path and text. */
    static SortedMap<String, byte[]> withPacked(
            SortedMap<String, byte[]> parent, String name, String... pathsAndTexts) {
        SortedMap<String, byte[]> files = chart(pathsAndTexts);
        files.put("Chart.yaml", utf8(metadata(name)));
        parent.put("charts/" + name + "-1.0.0.tgz", ChartArchive.pack(name, files));
        return parent;
    }

    static HelmJob job(SortedMap<String, byte[]> files) {
        return job(files, "", true);
    }

    static HelmJob job(SortedMap<String, byte[]> files, String values, boolean stable) {
        return new HelmJob(files, "front", "store", HelmJob.DEFAULT_KUBE_VERSION, values, stable);
    }

    static Output output(HelmResult result) {
        assertThat(result).isInstanceOf(Output.class);
        return (Output) result;
    }

    static String onlyYaml(HelmResult result) {
        List<Document> documents = output(result).documents();
        assertThat(documents).hasSize(1);
        return documents.get(0).yaml().strip();
    }

    static Failure failure(Object result) {
        assertThat(result).isInstanceOf(Failure.class);
        return (Failure) result;
    }

    static byte[] utf8(String text) {
        return text.getBytes(UTF_8);
    }
}
