package dev.appfeed.internal.dependency;

/**
 * What a chart asks of a repository.
 *
 * @param repository as it is written, which may be empty or no URL at all
 * @param version the locked one, if there is a lock
 */
public record Requirement(String name, String repository, VersionConstraint version) {}
