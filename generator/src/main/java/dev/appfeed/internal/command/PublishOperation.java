package dev.appfeed.internal.command;

import static java.util.Objects.requireNonNull;

import dev.appfeed.api.Progress;
import dev.appfeed.api.PublishRequest;
import dev.appfeed.api.PublishResult;
import dev.appfeed.api.Report;
import dev.appfeed.internal.pipeline.Survey;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.RuleLevels;
import dev.appfeed.internal.publish.BranchDestination;
import dev.appfeed.internal.publish.Destination;
import dev.appfeed.internal.publish.FolderDestination;
import dev.appfeed.internal.publish.KeyFiles;
import dev.appfeed.internal.publish.PublishException;
import dev.appfeed.internal.publish.Publisher;
import dev.appfeed.internal.publish.SigningPolicy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** {@code publish} and {@code keygen}. */
public final class PublishOperation {
    private PublishOperation() {}

    public static PublishResult run(PublishRequest request, Progress progress) {
        var survey = new Survey(request.library(), request.strict(), progress);
        SigningPolicy trust = SigningPolicy.of(request, survey.problems());
        refuseFolderInAnApp(request, survey.inspectAll(Survey.History.FOR_GOOD));
        if (!survey.report().succeeded()) {
            return PublishResult.failed(survey.report());
        }
        progress.update("Publishing", 0, 0);
        String shown = request.folder()
                .map(survey.checkout()::shown)
                .orElseGet(() -> request.branch().orElseThrow());
        try (Destination destination = destination(request)) {
            String prefix = shown.isEmpty() ? "" : shown + (request.folder().isPresent() ? "/" : ":");
            return new Publisher(request, survey.offer(), trust, survey::report).deliver(destination, prefix);
        } catch (PublishException refusal) {
            survey.problems().add(refusal.at(Place.of(shown)));
        } catch (UncheckedIOException e) {
            survey.problems().add(unwritable(shown, requireNonNull(e.getCause())));
        } catch (IOException e) {
            survey.problems().add(unwritable(shown, e));
        }
        return PublishResult.failed(survey.report());
    }

    public static Report generateKeys(Path folder) {
        var problems = new Problems();
        KeyFiles.generate(folder, problems);
        return new Report(0, RuleLevels.DEFAULTS.toDiagnostics(null, problems), false);
    }

    private static void refuseFolderInAnApp(PublishRequest request, Survey survey) {
        request.folder()
                .filter(folder -> survey.apps().stream()
                        .anyMatch(app -> folder.startsWith(
                                request.library().manifests().resolve(app.app().name()))))
                .ifPresent(folder -> survey.problems()
                        .add(
                                Rule.OUTPUT_FOREIGN,
                                Place.of(survey.checkout().shown(folder)),
                                "this is in an app's folder, so the publication would become part of the app",
                                "publish to a folder of its own"));
    }

    private static Destination destination(PublishRequest request) throws IOException {
        return request.folder().isPresent()
                ? new FolderDestination(request.folder().get(), request.dryRun())
                : BranchDestination.of(
                        request.library().root(),
                        request.branch().orElseThrow(),
                        request.remote(),
                        request.push(),
                        request.environment());
    }

    private static Problem unwritable(String destination, IOException failure) {
        return new Problem(
                Rule.OUTPUT_UNWRITABLE,
                Place.of(destination),
                "the publication cannot be written: " + Messages.cause(failure),
                "check the path, its permissions and the free space, and publish again; no release is lost");
    }
}
