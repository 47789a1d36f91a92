package dev.appfeed.internal.command;

import dev.appfeed.api.RenderRequest;
import dev.appfeed.api.RenderResult;
import dev.appfeed.api.Report;
import dev.appfeed.internal.emit.RenderedFiles;
import dev.appfeed.internal.model.Assignment;
import dev.appfeed.internal.model.Instance;
import dev.appfeed.internal.model.Rendering;
import dev.appfeed.internal.model.ResolvedVariable;
import dev.appfeed.internal.pipeline.Session;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.values.DotEnvWriter;
import dev.appfeed.internal.values.Resolver;
import dev.appfeed.internal.values.Secrets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code render}: the one run that reads and generates secrets. */
public final class RenderOperation {
    private RenderOperation() {}

    public static RenderResult run(RenderRequest request, Session session) {
        var context = new InstanceContext(request.library(), session);
        List<Assignment> given = context.read(request.values(), Assignment.Layer.COMMAND);
        Optional<Rendering> rendered = context.load(request.environment().orElse(null), request.name())
                .flatMap(loaded -> {
                    Instance instance = loaded.instance()
                            .with(Stream.concat(loaded.instance().assignments().stream(), given.stream()));
                    var secrets = new Secrets(request.processEnvironment());
                    return context.render(
                            loaded.app(), Resolver.forDeployment(loaded.app(), instance, secrets, context.problems()));
                });
        if (context.report().succeeded()
                && rendered.filter(RenderOperation::isReal).isEmpty()) {
            // Possible only where the library has lowered the error that explains it.
            context.problems()
                    .add(
                            Rule.VALUE_INVALID,
                            Place.of(""),
                            "there is no complete rendering, because of what a lowered rule allows",
                            "fix what `appfeed validate` reports with the rules at their defaults");
        }
        // The values are the same each time, whatever Helm makes of them.
        Report report = context.report(problem -> problem.rule() != Rule.CHART_RANDOM
                || problem.at() instanceof Span
                || request.view() == RenderRequest.View.MANIFESTS);
        return new RenderResult(
                report, rendered.filter(result -> report.succeeded()).map(result -> text(result, request.view())));
    }

    private static boolean isReal(Rendering rendered) {
        return rendered.settings().stream().noneMatch(ResolvedVariable::placeholder);
    }

    private static String text(Rendering rendered, RenderRequest.View view) {
        return switch (view) {
            case MANIFESTS -> RenderedFiles.manifests(rendered);
            case VALUES -> RenderedFiles.values(rendered);
            case ENV -> DotEnvWriter.write(rendered.settings());
        };
    }
}
