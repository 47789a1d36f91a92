package dev.appfeed.internal.pipeline;

import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.storage.git.GitRepository;
import dev.appfeed.internal.storage.git.PathDates;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Dates that are kept until the current commit is another. For one thread at a time. */
public final class LiveDates {
    private sealed interface Head {}

    private record Known(Optional<String> commit, boolean shallow) implements Head {}

    private enum Lacking implements Head {
        NO_REPOSITORY,
        UNREADABLE
    }

    private final WorkingTree workingTree;
    private final Map<String, PathDates> known = new HashMap<>();
    private List<Problem> problems = List.of();
    private Head head;

    public LiveDates(WorkingTree workingTree) {
        this.workingTree = workingTree;
        this.head = head(workingTree);
    }

    public LibraryDates dates(List<String> paths) {
        var unused = forgetIfOutdated();
        List<String> lacking =
                paths.stream().filter(path -> !known.containsKey(path)).toList();
        if (!lacking.isEmpty() || known.isEmpty()) {
            LibraryDates dates = workingTree.dates(lacking);
            lacking.forEach(path -> known.put(path, dates.of(path)));
            problems = dates.problems();
        }
        return new LibraryDates(Map.copyOf(known), problems);
    }

    /** Forgets the dates if another commit is checked out now, and tells whether it did. */
    public boolean forgetIfOutdated() {
        Head now = head(workingTree);
        if (now.equals(head)) {
            return false;
        }
        head = now;
        known.clear();

        return true;
    }

    private static Head head(WorkingTree workingTree) {
        try {
            Optional<GitRepository> repository = workingTree.repository();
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
