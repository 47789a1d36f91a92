package dev.appfeed.api;

import java.util.List;
import java.util.Optional;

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

    /** How grave a verdict is, from the gravest. */
    enum Level {
        /** It always fails the request. */
        ERROR,
        BREAKING,
        RISK
    }

    /**
     * A judgement of the change.
     *
     * @param id such as {@code breaking.volume-removed}; it never changes
     * @param where the instances that it holds for, and {@code preview} for the app's defaults; none if it is about the app itself
     * @param accepted the reason for which {@code appfeed.yml} lets it pass
     */
    record Verdict(String id, Level level, String app, String message, List<String> where, Optional<String> accepted) {
        public Verdict {
            where = List.copyOf(where);
        }
    }

    /** The gravest first; none if there is no base to compare with. */
    List<Verdict> verdicts();

    /** The checks of what the change affects, and what went wrong in finding the base or in commenting. */
    Report report();

    /** False for an error, for a changed recipe whose version did not rise, and for what the request fails on. */
    boolean succeeded();

    /** The review, with colour only as text. If there is no base to compare with, it is empty, or as JSON the report. */
    String print(Format format, boolean color);
}
