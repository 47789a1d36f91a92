package dev.appfeed.internal.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.api.AppKind;
import dev.appfeed.internal.helm.Helm;
import dev.appfeed.internal.model.Chart;
import java.util.SortedMap;
import java.util.TreeMap;

/** The files of a new app, by path in its folder. Each draft is made once. */
public final class AppDraft {
    private static final String FIRST_VERSION = "0.1.0";
    private static final String OLARES_MANIFEST = "OlaresManifest.yaml";
    private static final String GREAT_BEAR_METADATA = "gbear/appmetadata.yaml";

    private final String name;
    private final AppKind kind;
    private final SchemaHints hints;
    private final SortedMap<String, byte[]> files = new TreeMap<>();
    private Templates templates;

    /** The name is a valid one. */
    public AppDraft(String name, AppKind kind, SchemaHints hints) {
        this.name = name;
        this.kind = kind;
        this.hints = hints;
        this.templates = new Templates()
                .withYaml("name", name)
                .with("bareName", name)
                .withYaml("title", Templates.title(name))
                .withYaml("description", "Answers every request with a greeting.")
                .withYaml("version", FIRST_VERSION);
    }

    /** A small app that works as it is. */
    public SortedMap<String, byte[]> starter() {
        add("README.md", "README.md");
        switch (kind) {
            case POD -> {
                addHinted(name + ".yml", "pod/description.yml");
                add(name + ".kube.yml", "pod/pod.yml");
            }
            case STRONGLY -> {
                addHinted("strongly.manifest.yaml", "strongly/manifest.yaml");
                add("index.html", "strongly/index.html");
                add("config.js", "strongly/config.js");
            }
            case CHART -> {
                addChart("chart");
                addHinted(name + ".yml", "chart/description.yml");
            }
            case GREATBEAR -> {
                addChart("chart");
                addHinted(GREAT_BEAR_METADATA, "greatbear/appmetadata.yaml");
            }
            case OLARES -> {
                addChart("olares");
                addHinted(OLARES_MANIFEST, "olares/manifest.yaml");
            }
        }
        return files;
    }

    /** The chart under the app's name, with what the kind needs and the chart lacks. */
    public SortedMap<String, byte[]> around(Chart chart, Helm helm) {
        files.putAll(chart.files());
        ChartEdits.setMetadata(files, "name", name);
        if (kind == AppKind.GREATBEAR) {
            ChartEdits.setMetadata(files, "apiVersion", "v2");
        }
        templates = describing(chart).withYaml("version", chart.version()).with("keyPrefix", "");
        return describeChart(chart, helm);
    }

    /** A chart that only installs the given one, and sets its values. */
    public SortedMap<String, byte[]> above(Chart subchart, Helm helm) {
        subchart.files().forEach((path, content) -> files.put("charts/" + subchart.name() + "/" + path, content));
        templates = describing(subchart)
                .withYaml("subchart", subchart.name())
                .withYaml("subchartVersion", subchart.version())
                .with("keyPrefix", subchart.name().replace(".", "\\.") + ".");
        add(Chart.METADATA, "parent/Chart.yaml");
        add(Chart.VALUES, "parent/values.yaml");
        add("templates/NOTES.txt", "parent/NOTES.txt");
        return describeChart(subchart, helm);
    }

    private Templates describing(Chart chart) {
        return templates.withYaml(
                "description",
                chart.metadata()
                        .text("description")
                        .filter(text -> !text.isBlank())
                        .orElse("Installs the chart " + chart.name() + "."));
    }

    private SortedMap<String, byte[]> describeChart(Chart given, Helm helm) {
        if (kind == AppKind.CHART) {
            addHinted(name + ".yml", "chart/existing.yml");
        } else if (kind == AppKind.GREATBEAR) {
            addHinted(GREAT_BEAR_METADATA, "greatbear/existing.yaml");
        } else if (!has(OLARES_MANIFEST)) {
            var survey = ChartSurvey.of(name, files, helm);
            templates = OlaresWords.fill(templates, name, given, survey);
            addHinted(OLARES_MANIFEST, "olares/existing.yaml");
            ChartEdits.appendValues(files, OlaresWords.replicaDefaults(survey));
        }
        return files;
    }

    private void addChart(String flavour) {
        add(Chart.METADATA, "chart/Chart.yaml");
        add(Chart.VALUES, flavour + "/values.yaml");
        add("templates/deployment.yaml", flavour + "/deployment.yaml");
        add("templates/service.yaml", flavour + "/service.yaml");
    }

    private void add(String path, String template) {
        files.put(path, templates.bytes("apps/" + template));
    }

    /** The kind's own file, unless the chart came with one. Its schema is named after the kind. */
    private void addHinted(String path, String template) {
        if (!has(path)) {
            String folder = name + "/" + path.substring(0, path.lastIndexOf('/') + 1);
            files.put(path, (hints.line(kind.label(), folder) + templates.text("apps/" + template)).getBytes(UTF_8));
        }
    }

    private boolean has(String yamlFile) {
        String stem = yamlFile.substring(0, yamlFile.lastIndexOf('.'));
        return files.containsKey(stem + ".yml") || files.containsKey(stem + ".yaml");
    }
}
