package dev.appfeed.api;

import java.util.Optional;

/**
 * What came of a {@link RenderRequest}.
 *
 * @param text present if and only if the report succeeded; it holds real secrets
 */
public record RenderResult(Report report, Optional<String> text) {
    @Override
    public String toString() {
        return report.summary();
    }
}
