package dev.appfeed.internal.pipeline;

import dev.appfeed.api.RenderRequest;
import dev.appfeed.api.RenderResult;
import dev.appfeed.api.Report;
import dev.appfeed.internal.check.AppCheck;
import dev.appfeed.internal.model.Assignment;
import dev.appfeed.internal.model.Instance;
import dev.appfeed.internal.output.RenderedFiles;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.render.DotEnvWriter;
import dev.appfeed.internal.render.Rendered;
import dev.appfeed.internal.values.Resolver;
import dev.appfeed.internal.values.Secrets;
import dev.appfeed.internal.values.Setting;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code render}: the one run that reads and generates secrets. */
public final class RenderRun {
    private RenderRun() {}

    public static RenderResult run(RenderRequest request) {
        var subject = new Subject(request.library());
        List<Assignment> given = subject.read(request.values(), Assignment.Layer.COMMAND);
        Optional<Rendered> rendered = subject.load(request.environment().orElse(null), request.name())
                .flatMap(loaded -> {
                    Instance instance = loaded.instance()
                            .with(Stream.concat(loaded.instance().assignments().stream(), given.stream()));
                    var secrets = new Secrets(request.processEnvironment());
                    var check = new AppCheck(loaded.app(), subject.problems());
                    return check.render(
                            instance, Resolver.forDeployment(loaded.app(), instance, secrets, subject.problems()));
                });
        if (subject.report().succeeded() && rendered.filter(RenderRun::isReal).isEmpty()) {
            // Possible only where the library has lowered the error that explains it.
            subject.problems()
                    .add(
                            Rule.VALUE_INVALID,
                            Place.of(""),
                            "there is no complete rendering, because of what a lowered rule allows",
                            "fix what `appfeed validate` reports with the rules at their defaults");
        }
        Report report = subject.report();
        return new RenderResult(
                report, rendered.filter(result -> report.succeeded()).map(result -> text(result, request.view())));
    }

    private static boolean isReal(Rendered rendered) {
        return rendered.settings().stream().noneMatch(Setting::placeholder);
    }

    private static String text(Rendered rendered, RenderRequest.View view) {
        return switch (view) {
            case MANIFESTS -> RenderedFiles.manifests(rendered);
            case VALUES -> RenderedFiles.values(rendered);
            case ENV -> DotEnvWriter.write(rendered.settings());
        };
    }
}
