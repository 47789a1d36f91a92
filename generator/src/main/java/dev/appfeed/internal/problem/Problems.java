package dev.appfeed.internal.problem;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Gathers the problems of one app, or of the library itself, each once. Not thread-safe. */
public final class Problems {
    private final Set<Problem> found = new LinkedHashSet<>();

    public void add(Rule rule, Place at, String message, String hint) {
        add(new Problem(rule, at, message, hint));
    }

    public void add(Problem problem) {
        found.add(problem);
    }

    public void addAll(Collection<Problem> problems) {
        found.addAll(problems);
    }

    public List<Problem> list() {
        return List.copyOf(found);
    }

    public int size() {
        return found.size();
    }

    /** Those that were added after there had been so many. */
    public List<Problem> since(int size) {
        return found.stream().skip(size).toList();
    }
}
