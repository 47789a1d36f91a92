package dev.appfeed.internal.pipeline;

import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.storage.git.GitRepository;
import dev.appfeed.internal.storage.git.PathDates;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Dates that are kept until the current commit is another. For one thread at a time. */
final class LiveDates implements Survey.Dating {
    private sealed interface Head {}

    private record Known(Optional<String> commit, boolean shallow) implements Head {}

    private enum Lacking implements Head {
        NO_REPOSITORY,
        UNREADABLE
    }

    private final WorkingTree checkout;
    private final Map<String, PathDates> known = new HashMap<>();
    private Problems found = new Problems();
    private Head head;

    LiveDates(WorkingTree checkout) {
        this.checkout = checkout;
        this.head = head(checkout);
    }

    @Override
    public Map<String, PathDates> dates(List<String> paths, Problems problems) {
        var unused = forgetIfOutdated();
        List<String> lacking =
                paths.stream().filter(path -> !known.containsKey(path)).toList();
        if (!lacking.isEmpty() || known.isEmpty()) {
            Map<String, PathDates> dates = checkout.dates(lacking, found);
            lacking.forEach(path -> known.put(path, dates.getOrDefault(path, PathDates.UNKNOWN)));
        }
        problems.addAll(found.list());
        return Map.copyOf(known);
    }

    /** Tells whether they were. */
    boolean forgetIfOutdated() {
        Head now = head(checkout);
        if (now.equals(head)) {
            return false;
        }
        head = now;
        known.clear();
        found = new Problems();
        return true;
    }

    private static Head head(WorkingTree checkout) {
        try {
            Optional<GitRepository> repository = checkout.repository();
            if (repository.isEmpty()) {
                return Lacking.NO_REPOSITORY;
            }
            try (GitRepository git = repository.get()) {
                return new Known(git.commit("HEAD"), git.isShallow());
            }
        } catch (IOException reportedWithTheDates) {
            return Lacking.UNREADABLE;
        }
    }
}
