package dev.appfeed.internal.cli;

import dev.appfeed.api.ScaffoldResult;
import picocli.CommandLine.ExitCode;

/** How {@code init} and {@code new} end. */
final class ScaffoldOutput {
    private ScaffoldOutput() {}

    /** The status says whether the files were written, whatever is still to be mended in them. */
    static int print(Console console, ScaffoldResult result, String nextStep) {
        console.out().print(result.toText());
        console.out().flush();
        console.result(result.report(), "");
        console.err().println(result.written() ? result.report().summary() + "\n" + nextStep : "Nothing was written");
        return result.written() ? ExitCode.OK : ExitCode.SOFTWARE;
    }
}
