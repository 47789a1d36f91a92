package dev.appfeed.internal.cli;

import dev.appfeed.AppFeed;
import dev.appfeed.api.PreviewServer;
import dev.appfeed.api.Report;
import dev.appfeed.api.ServeRequest;
import dev.appfeed.internal.console.RepeatedWarningFilter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code appfeed serve}. */
@Command(name = "serve", description = "Preview the site and the feed, and build them again after each change.")
final class ServeCommand extends BaseCommand {
    @Option(names = "--port", paramLabel = "N", description = "The port; 0 takes a free one. Default: 8080.")
    @Nullable
    Integer port;

    @Option(
            names = "--host",
            paramLabel = "HOST",
            description = "The address or name to listen on. Default: 127.0.0.1, which only this machine can reach.")
    @Nullable
    String host;

    @Option(
            names = "--cors-origin",
            paramLabel = "ORIGIN",
            split = ",",
            description = "Let pages of this origin, or with * of any, read the files. Default: none.")
    List<String> corsOrigins = new ArrayList<>();

    @Mixin
    RenderingOptions library = new RenderingOptions();

    private final RepeatedWarningFilter repeatedWarnings = new RepeatedWarningFilter();

    ServeCommand(Console console) {
        super(console);
    }

    @Override
    public Integer call() {
        ServeRequest request = request();
        return GracefulShutdown.during(() -> serve(request));
    }

    private ServeRequest request() {
        try {
            ServeRequest request = ServeRequest.of(library.library(this))
                    .withCorsOrigins(corsOrigins)
                    .withListener(this::print);
            request = port == null ? request : request.withPort(port);
            return host == null ? request : request.withHost(host);
        } catch (IllegalArgumentException e) {
            throw wrongUsage(e.getMessage());
        }
    }

    private int serve(ServeRequest request) {
        try (PreviewServer server = AppFeed.serve(request)) {
            console.out().println("Serving " + server.address() + " until Ctrl-C");
            console.out().flush();
            server.await();
            return ExitCode.OK;
        } catch (InterruptedException stopped) {
            return ExitCode.OK;
        } catch (IOException e) {
            console.err().println(e.getMessage());
            return ExitCode.SOFTWARE;
        }
    }

    private void print(Report report) {
        repeatedWarnings
                .of(report)
                .forEach(diagnostic -> console.err().print(diagnostic.toText(console.color()) + "\n\n"));
        console.err().println(report.summary());
        console.err().flush();
    }
}
