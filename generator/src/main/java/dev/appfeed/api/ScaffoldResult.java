package dev.appfeed.api;

import java.util.List;
import java.util.stream.Collectors;

/**
 * What came of an {@link InitRequest} or a {@link NewAppRequest}.
 *
 * @param files what was written, relative to the library and sorted; nothing if the request was refused
 * @param report why it was refused, or else what {@code validate} says of the result. A chart that was given is copied
 *     even if it has errors, so that they can be fixed in the library
 */
public record ScaffoldResult(List<String> files, Report report) {
    public ScaffoldResult {
        files = List.copyOf(files);
    }

    public boolean written() {
        return !files.isEmpty();
    }

    /** A line for each file. */
    public String toText() {
        return files.stream()
                .map(file -> "Wrote " + DiagnosticText.inert(file) + "\n")
                .collect(Collectors.joining());
    }
}
