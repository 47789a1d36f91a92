package dev.appfeed.api;

/** What came of a {@link DiffRequest}. Only appfeed implements this. */
public interface DiffResult {
    /** How a review is printed. */
    enum Format {
        TEXT,
        /** For a comment on a pull request, within its size. */
        MARKDOWN,
        /** The {@code appfeed.diff} envelope. */
        JSON,
        /** One page that needs no other file. */
        HTML
    }

    /** The checks of what the change affects, and what went wrong in finding the base or in commenting. */
    Report report();

    /** False for an error, for a changed recipe whose version did not rise, and for what the request fails on. */
    boolean succeeded();

    /** The review, with colour only as text. If there is no base to compare with, it is empty, or as JSON the report. */
    String print(Format format, boolean color);
}
