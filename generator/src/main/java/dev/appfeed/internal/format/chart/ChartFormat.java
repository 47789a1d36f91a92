package dev.appfeed.internal.format.chart;

import dev.appfeed.feed.Release;
import dev.appfeed.internal.format.ChartReader;
import dev.appfeed.internal.format.CommonFields;
import dev.appfeed.internal.format.Format;
import dev.appfeed.internal.format.Locales;
import dev.appfeed.internal.format.Logos;
import dev.appfeed.internal.format.Names;
import dev.appfeed.internal.format.Readmes;
import dev.appfeed.internal.format.Translations;
import dev.appfeed.internal.format.ValueKeys;
import dev.appfeed.internal.format.VariableReader;
import dev.appfeed.internal.helm.Helm;
import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Chart;
import dev.appfeed.internal.model.ChartPlatform;
import dev.appfeed.internal.model.ChartRecipe;
import dev.appfeed.internal.model.ChartRelease;
import dev.appfeed.internal.model.Deployment;
import dev.appfeed.internal.model.Listing;
import dev.appfeed.internal.model.Platform;
import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.source.Folder;
import dev.appfeed.internal.source.FolderReader;
import dev.appfeed.internal.source.yaml.Field;
import dev.appfeed.internal.source.yaml.Fields;
import dev.appfeed.internal.source.yaml.Mapping;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a folder with {@code Chart.yaml} and, optionally, {@code <app>.yml}. */
public final class ChartFormat implements Format {
    private static final List<String> KEYS =
            List.of("display_name", "description", "category", "architectures", "homepage", "documentation", "vars");

    @Override
    public Optional<String> mainFile(String app, Folder folder) {
        return Optional.of(Chart.METADATA).filter(folder::hasFile);
    }

    @Override
    public String expectedFiles(String app) {
        return Chart.METADATA;
    }

    @Override
    public Optional<App> read(String app, FolderReader files, Helm helm) {
        Names.check(
                app, "app", "the folder", Rule.APP_NAME, Place.of(files.folder().path()), files.problems());
        return ChartReader.read(files).map(chart -> read(app, chart, files));
    }

    private static App read(String app, Chart chart, FolderReader files) {
        ChartReader.checkName(app, chart, files.problems());
        Fields metadata =
                Field.document(chart.metadata(), files.problems()).map().orElseThrow();
        // An app named "values" has no description of its own.
        Optional<String> file = files.yamlName(app).filter(name -> !name.equals(Chart.VALUES));
        Fields description = file.flatMap(files::yaml)
                .orElseGet(() -> metadata.without(
                        metadata.all().stream().map(Field::name).toList()));
        description.ignoreUnknown(KEYS);
        Translations translations = Translations.read(app, files);
        var keys = new ValueKeys();
        List<Variable> variables = description.written("vars").isPresent()
                ? declared(description, translations, chart, keys)
                : SchemaVariables.read(chart, keys, files.problems());
        Readmes readmes = Readmes.read(files);
        boolean variablesKnown = file.isEmpty() || !description.all().isEmpty();
        if (variablesKnown) {
            translations.reportOthersThan(
                    "vars", variables.stream().map(Variable::name).toList());
        }
        var listing = new Listing(
                translations.of(description.text("display_name").or(() -> Optional.of(chart.name())), "display_name"),
                translations.of(description.text("description").or(() -> metadata.text("description")), "description"),
                readmes.text(),
                readmes.attachments(),
                description.text("category").stream().toList(),
                metadata.itemsOf("keywords").stream()
                        .flatMap(keyword -> keyword.text().stream())
                        .toList(),
                description.get("homepage").isPresent()
                        ? CommonFields.link(description, "homepage")
                        : CommonFields.link(metadata, "home"),
                CommonFields.link(description, "documentation"),
                null,
                null,
                Logos.read(files).orElse(null),
                CommonFields.webAddress(metadata, "icon"),
                false);
        var facts = new HashMap<String, List<Mapping.Entry>>();
        var ownFiles = new ArrayList<>(
                Locales.translatedFiles(files, app, ".yml", ".yaml").values());
        file.ifPresent(ownFiles::add);
        Chart stored = chart;
        for (String name : ownFiles) {
            String usual = name.replace(".yaml", ".yml");
            stored = ChartReader.renamed(stored, name, usual);
            facts.put(
                    usual,
                    file.equals(Optional.of(name)) ? keys.facts(chart.metadata().span()) : List.of());
        }
        return new App(
                app,
                "chart",
                chart.version(),
                listing,
                description.itemsOf("architectures").stream()
                        .flatMap(item -> CommonFields.architecture(item).stream())
                        .distinct()
                        .toList(),
                new Release.Requirements(null, null),
                variables,
                variablesKnown,
                List.of(),
                Platform.NONE,
                new ChartRecipe(stored, new PlainHelm(stored, keys, facts)));
    }

    private static List<Variable> declared(Fields description, Translations translations, Chart chart, ValueKeys keys) {
        var variables = new ArrayList<Variable>();
        for (Field entry : description.entriesOf("vars")) {
            Optional<Field> key = entry.value() instanceof Mapping
                    ? entry.map().flatMap(options -> options.get("key"))
                    : Optional.empty();
            List<String> path = keys.declare(entry.name(), entry.key(), key, entry.problems());
            VariableReader.readKeyed(entry, translations)
                    .map(variable -> variable.defaultValue().written() == null
                            ? variable.with(
                                    variable.description(),
                                    ValueKeys.ownDefault(chart, path).orElse(variable.defaultValue()))
                            : variable)
                    .ifPresent(variables::add);
        }
        return variables;
    }

    /** Helm with nothing around it: one release, named after the instance. */
    private record PlainHelm(Chart chart, ValueKeys keys, Map<String, List<Mapping.Entry>> facts)
            implements ChartPlatform {
        @Override
        public List<ChartRelease> releases(Deployment deployment, Problems problems) {
            return List.of(ChartRelease.of(
                    chart,
                    deployment.instance(),
                    keys.tree(chart, deployment.settings()).toMapping()));
        }
    }
}
