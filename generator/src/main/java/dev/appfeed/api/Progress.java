package dev.appfeed.api;

/** Hears how far long work has come. It is called often, and from several threads. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (step, done, total) -> {};

    /**
     * Tells of one step.
     *
     * @param step words for people, such as "Checking apps"
     * @param total 0 if it is not known
     */
    void update(String step, int done, int total);
}
