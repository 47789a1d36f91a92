package dev.appfeed.internal.maven;

import dev.appfeed.AppFeed;
import dev.appfeed.api.Diagnostic;
import dev.appfeed.api.Library;
import dev.appfeed.api.PreviewServer;
import dev.appfeed.api.Report;
import dev.appfeed.api.ServeRequest;
import dev.appfeed.api.Severity;
import dev.appfeed.internal.console.RepeatedWarningFilter;
import java.io.IOException;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Previews the site and the feed, and builds them again after each change, until Ctrl-C. */
@Mojo(name = "serve", requiresProject = false, aggregator = true, threadSafe = true)
public final class ServeMojo extends LibraryMojo {
    /** The port; 0 takes a free one. Default: 8080. */
    @Parameter(property = "appfeed.port")
    private @Nullable Integer port;

    /** The address or name to listen on. Default: {@code 127.0.0.1}, which only this machine can reach. */
    @Parameter(property = "appfeed.host")
    private @Nullable String host;

    /** Lets pages of these origins, separated by commas, or with {@code *} of any, read the files. Default: none. */
    @Parameter(property = "appfeed.corsOrigin")
    private List<String> corsOrigin = List.of();

    private final RepeatedWarningFilter repeatedWarnings = new RepeatedWarningFilter();

    @Override
    void run(Library library) throws MojoFailureException {
        ServeRequest request = ServeRequest.of(library).withListener(this::tell);
        request = parse("corsOrigin", corsOrigin, request::withCorsOrigins);
        request = port == null ? request : parse("port", port, request::withPort);
        request = host == null ? request : parse("host", host, request::withHost);
        try (PreviewServer server = AppFeed.serve(request)) {
            print("Serving " + server.address() + " until Ctrl-C\n");
            server.await();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        } catch (IOException e) {
            throw new MojoFailureException(e.getMessage());
        }
    }

    private void tell(Report report) {
        for (Diagnostic diagnostic : repeatedWarnings.of(report)) {
            diagnostic
                    .toText(false)
                    .lines()
                    .forEach(diagnostic.severity() == Severity.ERROR ? getLog()::error : getLog()::warn);
        }
        getLog().info(report.summary());
    }
}
