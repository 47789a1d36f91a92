package dev.appfeed.internal.kind.olares;

import dev.appfeed.internal.kind.olares.ManifestVersions.InstallModel;
import dev.appfeed.internal.model.Chart;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.SourceText;
import dev.appfeed.internal.problem.Span;
import java.util.Optional;
import java.util.stream.Stream;

/** The rules on what a chart's templates mention, whichever of their branches is taken. */
final class TemplateRules {
    private TemplateRules() {}

    static void check(Charts charts, Manifest manifest, Problems problems) {
        checkPermission(Permission.APP_DATA, ".Values.userspace.appData", charts, manifest, problems);
        checkPermission(Permission.APP_COMMON, ".Values.userspace.appCommon", charts, manifest, problems);
        if (!manifest.schema().legacy()) {
            checkPermission(Permission.EXTERNAL_DATA, ".Values.sharedlib", charts, manifest, problems);
        }
        // Where an env has such a name, that is the cause, and has been reported.
        if (manifest.schema().model() == InstallModel.V3
                && manifest.envs().stream().noneMatch(env -> env.name().startsWith(BuiltInVariable.USER_PREFIX))) {
            firstMention(
                            BuiltInVariable.USER_PREFIX,
                            Stream.concat(charts.templates().stream(), charts.root().text(Chart.VALUES).stream()))
                    .ifPresent(at -> problems.add(
                            Rule.OLARES_ENV,
                            at,
                            "the store refuses a v3 chart that mentions " + BuiltInVariable.USER_PREFIX,
                            "declare an env of another name with `valueFrom`, and read that"));
        }
    }

    private static void checkPermission(
            Permission permission, String value, Charts charts, Manifest manifest, Problems problems) {
        if (!manifest.permissions().contains(permission)) {
            firstMention(value, charts.templates().stream())
                    .ifPresent(at -> problems.add(
                            Rule.OLARES_PERMISSION,
                            at,
                            value + " needs the permission " + permission.key(),
                            "add `" + permission.key() + ": true` under `permission` in " + ManifestFile.NAME));
        }
    }

    private static Optional<Span> firstMention(String text, Stream<SourceText> files) {
        return files.flatMap(file -> {
                    int start = file.text().indexOf(text);
                    return start < 0 ? Stream.<Span>empty() : Stream.of(file.span(start, start + text.length()));
                })
                .findFirst();
    }
}
