package dev.appfeed.internal.forge;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.api.Diagnostic;
import dev.appfeed.api.Library;
import dev.appfeed.api.Report;
import dev.appfeed.api.Severity;
import dev.appfeed.feed.FileDigest;
import dev.appfeed.feed.internal.TerminalEscaper;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * A diagnostic as a forge needs it.
 *
 * @param path from the root of the repository
 * @param fingerprint unlike any other in the report, and the same after lines have moved
 */
record Annotation(Diagnostic diagnostic, String path, String fingerprint) {
    private static final Pattern LINE_NUMBER =
            Pattern.compile("(?<=\\b[Ll]ine |\\bcolumn |\\.[a-z]{1,5}:)\\d+(:\\d+)?");
    private static final Diagnostic.Position TOP = new Diagnostic.Position(1, 1, 0, null);

    /** Errors first, because every forge cuts a long list. */
    static List<Annotation> of(Report report, Library library) {
        var paths = new RepositoryPaths(library);
        var occurrences = new HashMap<String, Integer>();
        var annotations = new ArrayList<Annotation>();
        for (Diagnostic diagnostic : report.diagnostics()) {
            String path = paths.of(diagnostic);
            String identity = identity(diagnostic, path);
            String numbered = identity + "\0" + occurrences.merge(identity, 1, Integer::sum);
            annotations.add(new Annotation(
                    diagnostic, path, FileDigest.of(numbered.getBytes(UTF_8)).sha256()));
        }
        annotations.sort(Comparator.comparing(annotation -> !annotation.isError()));
        return annotations;
    }

    private static String identity(Diagnostic diagnostic, String path) {
        Diagnostic.Position at = diagnostic.position();
        return String.join(
                "\0",
                diagnostic.id(),
                Objects.toString(diagnostic.app(), ""),
                path,
                LINE_NUMBER.matcher(diagnostic.message()).replaceAll(""),
                at == null || at.sourceLine() == null ? "" : at.sourceLine().strip());
    }

    boolean isError() {
        return diagnostic.severity() == Severity.ERROR;
    }

    /** For a format that demands a line: a whole file or folder is marked at its top. */
    Diagnostic.Position positionOrTop() {
        return Objects.requireNonNullElse(diagnostic.position(), TOP);
    }

    /** The message and the hint, with what would hide text or steer a terminal spelt out. */
    String text(String separator) {
        String hint = diagnostic.hint();
        return TerminalEscaper.text(diagnostic.message())
                + (hint == null ? "" : separator + "hint: " + TerminalEscaper.text(hint));
    }
}
