package dev.appfeed.internal.cli;

import dev.appfeed.AppFeed;
import dev.appfeed.api.BaseUrl;
import dev.appfeed.api.BuildRequest;
import dev.appfeed.api.Part;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code appfeed build}. */
@Command(
        name = "build",
        description = "Check every app and, if all are valid, write the feed, the site and the rendered manifests.")
final class BuildCommand extends BaseCommand {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to write. Default: target/appfeed in the library.")
    @Nullable
    Path out;

    @Option(
            names = "--only",
            paramLabel = "PART",
            split = ",",
            description = "Write only these of feed, charts, site and rendered; leave the others as they are.")
    List<Part> only = new ArrayList<>();

    @Option(
            names = "--base-url",
            paramLabel = "URL",
            description = "Where the site will be hosted. Overrides base_url in appfeed.yml.")
    @Nullable
    BaseUrl baseUrl;

    @Mixin
    ReportOptions report = new ReportOptions();

    @Mixin
    RenderingOptions library = new RenderingOptions();

    BuildCommand(Console console) {
        super(console);
    }

    @Override
    public Integer call() {
        BuildRequest request = BuildRequest.of(library.library(this))
                .withParts(Set.copyOf(only))
                .withStrict(report.strict);
        request = out == null ? request : request.withOut(out);
        request = baseUrl == null ? request : request.withBaseUrl(baseUrl);
        BuildRequest whole = request;
        return console.report(
                console.showingProgress(progress -> AppFeed.build(whole, progress)),
                report.format,
                request.library(),
                request.out());
    }
}
