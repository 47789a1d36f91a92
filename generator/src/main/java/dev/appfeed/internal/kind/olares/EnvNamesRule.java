package dev.appfeed.internal.kind.olares;

import dev.appfeed.internal.kind.olares.ManifestVersions.InstallModel;
import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.SourceText;
import dev.appfeed.internal.syntax.yaml.Nodes;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Olares puts only the manifest's {@code envs} under {@code olaresEnv}, so no user can set any other name there. */
final class EnvNamesRule {
    private static final String MAP = "olaresEnv";
    private static final Pattern ACTION = Pattern.compile("\\{\\{(?!-?\\s*/\\*)[^{}]*+");
    private static final Pattern READ =
            Pattern.compile("\\.Values\\." + MAP + "(?:(?: \\| default dict)?\\)?\\.|\\s++\")(\\w++)");

    private EnvNamesRule() {}

    static void check(Charts charts, Views<Manifest> manifests, Problems problems) {
        boolean v3 = manifests.admin().schema().model() == InstallModel.V3;
        List<String> declared = manifests
                .both()
                .flatMap(manifest -> manifest.envs().stream())
                .map(Variable::name)
                .toList();
        var seen = new HashSet<>(declared);
        // A chart may give the name a value itself.
        Stream.concat(Stream.of(charts.root()), charts.subcharts().values().stream())
                .flatMap(chart -> Nodes.entriesAt(chart.values(), MAP).stream())
                .forEach(entry -> seen.add(entry.name()));
        for (SourceText template : charts.templates()) {
            ACTION.matcher(template.text())
                    .results()
                    .flatMap(action -> READ.matcher(template.text())
                            .region(action.start(), action.end())
                            .results())
                    // The store refuses these names whether or not they are declared, which has been reported.
                    .filter(read -> !(v3 && read.group(1).startsWith(BuiltInVariable.USER_PREFIX)))
                    .filter(read -> seen.add(read.group(1)))
                    .forEach(read -> problems.add(
                            Rule.OLARES_UNDECLARED_ENV,
                            template.span(read.start(1), read.end(1)),
                            Messages.quoted(read.group(1)) + " is not among the manifest's envs, so it is always empty",
                            Messages.suggest(
                                    read.group(1),
                                    declared,
                                    "declare it under `envs` in " + ManifestFile.NAME + ", or do not read it")));
        }
    }
}
