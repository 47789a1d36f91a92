package dev.appfeed.internal.cli;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What every command has: the console, the common options, and a way to report wrong usage. It returns the exit status. */
abstract class BaseCommand implements Callable<Integer> {
    final Console console;

    @Mixin
    CommonOptions common = new CommonOptions();

    @Spec
    @Nullable
    CommandSpec spec;

    BaseCommand(Console console) {
        this.console = console;
    }

    final ParameterException wrongUsage(@Nullable String message) {
        return new ParameterException(requireNonNull(spec).commandLine(), message);
    }
}
