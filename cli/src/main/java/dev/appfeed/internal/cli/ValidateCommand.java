package dev.appfeed.internal.cli;

import dev.appfeed.AppFeed;
import dev.appfeed.api.ValidateRequest;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code appfeed validate}. */
@Command(name = "validate", description = "Run the same checks as build, and write nothing.")
final class ValidateCommand extends BaseCommand {
    @Parameters(paramLabel = "APP", description = "The apps to check. Default: all.")
    List<String> apps = new ArrayList<>();

    @Option(
            names = "--since",
            paramLabel = "REV",
            description = "Check only what can have changed since HEAD forked from this.")
    @Nullable
    String since;

    @Mixin
    ReportOptions report = new ReportOptions();

    @Mixin
    RenderingOptions library = new RenderingOptions();

    ValidateCommand(Console console) {
        super(console);
    }

    @Override
    public Integer call() {
        ValidateRequest request =
                ValidateRequest.of(library.library(this)).withApps(apps).withStrict(report.strict);
        ValidateRequest part = since == null ? request : request.withSince(since);
        return console.report(
                console.showingProgress(progress -> AppFeed.validate(part, progress)),
                report.format,
                request.library());
    }
}
