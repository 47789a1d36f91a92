package dev.appfeed.internal.cli;

import dev.appfeed.AppFeed;
import dev.appfeed.api.AppKind;
import dev.appfeed.api.NewAppRequest;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code appfeed new}. */
@Command(name = "new", description = "Add an app to the library: a small working one, or one made from a Helm chart.")
final class NewCommand extends BaseCommand {
    @Parameters(paramLabel = "APP", description = "Its name: lower-case letters and digits, with hyphens inside.")
    String name = "";

    @Option(
            names = "--kind",
            required = true,
            paramLabel = "KIND",
            description = "pod, chart, olares, greatbear or strongly.")
    AppKind kind = AppKind.POD;

    @Option(names = "--chart", paramLabel = "PATH", description = "Wrap a copy of this chart, a folder or a .tgz.")
    @Nullable
    Path chart;

    @Option(names = "--subchart", paramLabel = "PATH", description = "Have a copy of this chart as a subchart.")
    @Nullable
    Path subchart;

    @Mixin
    LibraryOptions library = new LibraryOptions();

    NewCommand(Console console) {
        super(console);
    }

    @Override
    public Integer call() {
        return ScaffoldOutput.print(
                console, AppFeed.newApp(request()), "`appfeed render " + name + "` prints what it deploys.");
    }

    private NewAppRequest request() {
        try {
            NewAppRequest request = NewAppRequest.of(library.library(), name, kind);
            request = chart == null ? request : request.withChart(chart);
            return subchart == null ? request : request.withSubchart(subchart);
        } catch (IllegalArgumentException e) {
            throw wrongUsage(e.getMessage());
        }
    }
}
