package dev.appfeed.internal.cli;

import java.io.PrintWriter;
import java.util.Comparator;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** What a mistyped argument may have meant. picocli ranks by pairs of letters, and so takes "biuld" for "pull". */
final class Suggestions {
    private Suggestions() {}

    static void print(ParameterException failure, PrintWriter err) {
        if (!(failure instanceof UnmatchedArgumentException unmatched) || unmatched.isUnknownOption()) {
            UnmatchedArgumentException.printSuggestions(failure, err);
            return;
        }
        String parent = failure.getCommandLine().getCommandSpec().qualifiedName();
        unmatched.getSuggestions().stream()
                .min(Comparator.comparingLong(command ->
                        strayLetters(command, unmatched.getUnmatched().get(0))))
                .ifPresent(command -> err.println("Did you mean: " + parent + " " + command + "?"));
    }

    private static long strayLetters(String one, String other) {
        return (one + other)
                .chars()
                .filter(letter -> one.indexOf(letter) < 0 || other.indexOf(letter) < 0)
                .count();
    }
}
