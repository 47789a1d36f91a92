package dev.appfeed.internal.problem;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers the problems of one app, or of the library itself, each once. Not thread-safe. */
public final class Problems {
    private static final int MAX_PER_GROUP = 1000;

    private record Group(Rule rule, String path) {}

    private final Set<Problem> found = new LinkedHashSet<>();
    private final Map<Group, Integer> counts = new HashMap<>();

    public void add(Rule rule, Place at, String message, String hint) {
        add(new Problem(rule, at, message, hint));
    }

    /** Of one rule in one file, the first thousand are kept, and then one that stands for the rest. */
    public void add(Problem problem) {
        var group = new Group(problem.rule(), problem.at().path());
        if (counts.getOrDefault(group, 0) < MAX_PER_GROUP) {
            counts.merge(group, found.add(problem) ? 1 : 0, Integer::sum);
        } else if (!found.contains(problem)) {
            found.add(new Problem(
                    group.rule(),
                    Place.of(group.path()),
                    "there are more problems of this kind here than the " + MAX_PER_GROUP + " that are listed",
                    "correct those, and check again"));
        }
    }

    public void addAll(Collection<Problem> problems) {
        problems.forEach(this::add);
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
