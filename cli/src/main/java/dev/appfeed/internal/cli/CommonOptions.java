package dev.appfeed.internal.cli;

import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;

/** What every command takes. */
@Command(
        versionProvider = CommonOptions.Version.class,
        sortOptions = false,
        sortSynopsis = false,
        usageHelpAutoWidth = false,
        usageHelpWidth = 100)
final class CommonOptions {
    @Option(
            names = "--debug",
            order = 100,
            description = "Log each step, and print a stack trace if appfeed itself fails.")
    boolean debug;

    @Option(
            names = {"-h", "--help"},
            order = 101,
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            order = 102,
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"appfeed " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
