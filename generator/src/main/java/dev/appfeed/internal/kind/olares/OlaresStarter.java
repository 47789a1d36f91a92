package dev.appfeed.internal.kind.olares;

import static java.util.stream.Collectors.joining;

import dev.appfeed.internal.helm.Helm;
import dev.appfeed.internal.kind.AppDraft;
import dev.appfeed.internal.kind.FileTemplates;
import dev.appfeed.internal.kind.helm.ChartEdits;
import dev.appfeed.internal.kind.helm.ChartStarter;
import dev.appfeed.internal.model.Chart;
import dev.appfeed.internal.reader.CommonFields;
import dev.appfeed.internal.syntax.yaml.YamlWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.Map;

/** Adds the files of a new Olares app. For a chart that was not written for Olares, the manifest follows what it deploys. */
final class OlaresStarter {
    private static final BigDecimal MILLICORE = new BigDecimal("0.001");
    private static final BigDecimal MEBIBYTE = BigDecimal.valueOf(1 << 20);

    private OlaresStarter() {}

    static void add(AppDraft draft, Helm helm) {
        ChartStarter.add(draft, OlaresStarter.class);
        if (draft.given().isEmpty()) {
            draft.addDescription(ManifestFile.NAME, OlaresStarter.class, "starter/manifest.yaml");
        } else if (!draft.hasYaml(ManifestFile.NAME)) {
            var summary = ChartSummary.of(draft.name(), draft.files(), helm);
            draft.fill(words ->
                    fill(words, draft.name(), draft.given().orElseThrow().chart(), summary));
            draft.addDescription(ManifestFile.NAME, OlaresStarter.class, "starter/existing.yaml");
            ChartEdits.appendValues(draft.files(), replicaDefaults(summary));
        }
    }

    private static FileTemplates fill(FileTemplates templates, String app, Chart chart, ChartSummary summary) {
        // A chart with a database has several Services; the shortest name is usually the app's own.
        ChartSummary.Endpoint entrance = summary.endpoints().stream()
                .min(Comparator.comparingInt(endpoint -> endpoint.service().length()))
                .orElse(new ChartSummary.Endpoint(app, 80));
        Map<String, Integer> replicas = summary.replicas().isEmpty() ? Map.of(app, 1) : summary.replicas();
        long requiredCpu = units(summary.total("requests", "cpu"), MILLICORE, 100);
        long requiredMemory = units(summary.total("requests", "memory"), MEBIBYTE, 128);
        return templates
                .withYaml(
                        "icon",
                        chart.metadata()
                                .text("icon")
                                .filter(icon -> icon.matches(CommonFields.WEB_ADDRESS))
                                .orElse("https://example.org/icon.png"))
                .withYaml("appVersion", chart.metadata().text("appVersion").orElse(chart.version()))
                .withYaml("host", entrance.service())
                .with("port", String.valueOf(entrance.port()))
                .with(
                        "replicas",
                        replicas.entrySet().stream()
                                .map(workload -> YamlWriter.inline(workload.getKey()) + ": " + workload.getValue())
                                .collect(joining("\n")))
                .with("requiredCpu", requiredCpu + "m")
                .with("limitedCpu", Math.max(requiredCpu, units(summary.total("limits", "cpu"), MILLICORE, 1000)) + "m")
                .with("requiredMemory", requiredMemory + "Mi")
                .with(
                        "limitedMemory",
                        Math.max(requiredMemory, units(summary.total("limits", "memory"), MEBIBYTE, 512)) + "Mi");
    }

    /** The lines that the store wants in {@code values.yaml}. */
    private static String replicaDefaults(ChartSummary summary) {
        return "# Olares sets these from workloadReplicas in its manifest.\nworkloads:\n"
                + summary.replicas().entrySet().stream()
                        .map(workload -> "  " + YamlWriter.inline(workload.getKey()) + ":\n    replicaCount: "
                                + workload.getValue() + "\n")
                        .collect(joining());
    }

    private static long units(BigDecimal amount, BigDecimal unit, long ifUnset) {
        return amount.signum() > 0 ? amount.divide(unit, 0, RoundingMode.UP).longValue() : ifUnset;
    }
}
