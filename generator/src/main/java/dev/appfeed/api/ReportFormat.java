package dev.appfeed.api;

/** A way to write out a {@link Report}. In those for a forge, paths start at the root of the git repository. */
public enum ReportFormat {
    /** Each diagnostic as a compiler would print it. */
    TEXT,
    /** The {@code appfeed.diagnostics} envelope. */
    JSON,
    /** GitHub Actions' commands for as many annotations as one step can show. */
    GITHUB,
    /** GitLab's Code Quality report. */
    GITLAB,
    /** SARIF 2.1.0, as GitHub code scanning takes it. */
    SARIF
}
