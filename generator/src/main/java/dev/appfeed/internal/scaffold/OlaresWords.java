package dev.appfeed.internal.scaffold;

import static java.util.stream.Collectors.joining;

import dev.appfeed.internal.format.CommonFields;
import dev.appfeed.internal.model.Chart;
import dev.appfeed.internal.source.yaml.YamlWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.Map;

/** What an Olares manifest must say of a chart that was not written for it, taken from what the chart deploys. */
final class OlaresWords {
    private static final BigDecimal MILLICORE = new BigDecimal("0.001");
    private static final BigDecimal MEBIBYTE = BigDecimal.valueOf(1 << 20);

    private OlaresWords() {}

    static Templates fill(Templates templates, String app, Chart chart, ChartSurvey survey) {
        // A chart with a database has several Services; the shortest name is usually the app's own.
        ChartSurvey.Endpoint entrance = survey.endpoints().stream()
                .min(Comparator.comparingInt(endpoint -> endpoint.service().length()))
                .orElse(new ChartSurvey.Endpoint(app, 80));
        Map<String, Integer> replicas = survey.replicas().isEmpty() ? Map.of(app, 1) : survey.replicas();
        long requiredCpu = units(survey.total("requests", "cpu"), MILLICORE, 100);
        long requiredMemory = units(survey.total("requests", "memory"), MEBIBYTE, 128);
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
                .with("limitedCpu", Math.max(requiredCpu, units(survey.total("limits", "cpu"), MILLICORE, 1000)) + "m")
                .with("requiredMemory", requiredMemory + "Mi")
                .with(
                        "limitedMemory",
                        Math.max(requiredMemory, units(survey.total("limits", "memory"), MEBIBYTE, 512)) + "Mi");
    }

    /** The lines that the store wants in {@code values.yaml}. */
    static String replicaDefaults(ChartSurvey survey) {
        return "# Olares sets these from workloadReplicas in its manifest.\nworkloads:\n"
                + survey.replicas().entrySet().stream()
                        .map(workload -> "  " + YamlWriter.inline(workload.getKey()) + ":\n    replicaCount: "
                                + workload.getValue() + "\n")
                        .collect(joining());
    }

    private static long units(BigDecimal amount, BigDecimal unit, long ifUnset) {
        return amount.signum() > 0 ? amount.divide(unit, 0, RoundingMode.UP).longValue() : ifUnset;
    }
}
