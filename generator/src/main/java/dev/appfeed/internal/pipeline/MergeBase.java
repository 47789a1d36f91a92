package dev.appfeed.internal.pipeline;

import dev.appfeed.internal.library.LibraryTree;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.storage.git.GitRepository;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * The library as it was where the work tree's history forked from a revision. It is readable until it is closed.
 *
 * @param tree empty if there was no library yet
 * @param problems what was wrong with its top
 */
public record MergeBase(GitRepository git, String commit, Optional<LibraryTree> tree, Problems problems)
        implements AutoCloseable {
    /**
     * Empty after reporting why there is none.
     *
     * @param revisions the first that there is counts
     * @param requestHead the last commit of the request, if CI may have checked out a trial merge of it
     */
    public static Optional<MergeBase> find(
            WorkingTree workingTree, List<String> revisions, Optional<String> requestHead, Problems problems) {
        GitRepository git = null;
        Optional<MergeBase> base = Optional.empty();
        try {
            git = workingTree.repository().orElse(null);
            if (git == null) {
                report(
                        "the library is not in a git repository, so there is nothing to compare it with",
                        "run this in a clone",
                        problems);
                return base;
            }
            Optional<String> commit = forkPoint(git, revisions, requestHead, problems);
            if (commit.isPresent()) {
                var found = new Problems();
                base = Optional.of(
                        new MergeBase(git, commit.get(), workingTree.openAt(git, commit.get(), found), found));
            }
        } catch (IOException e) {
            report(
                    "the git history cannot be read: " + Messages.cause(e),
                    "use an ordinary full clone; `git fsck` shows whether this one is damaged",
                    problems);
        } finally {
            if (git != null && base.isEmpty()) {
                git.close();
            }
        }
        return base;
    }

    private static Optional<String> forkPoint(
            GitRepository git, List<String> revisions, Optional<String> requestHead, Problems problems)
            throws IOException {
        if (git.isShallow()) {
            report(
                    "this is a shallow clone, so where the change starts cannot be told",
                    WorkingTree.FULL_CLONE,
                    problems);
            return Optional.empty();
        }
        // The event's base can be older than what was merged with, and would bring in other people's changes.
        if (requestHead.isPresent() && git.commit("HEAD^2").equals(requestHead)) {
            return git.commit("HEAD^1");
        }
        if (requestHead.isPresent() && !git.headContains(requestHead.get())) {
            report(
                    "what is checked out is not the request, whose last commit is " + requestHead.get(),
                    "run this on the event pull_request, or in a merge request pipeline, with the default checkout",
                    problems);
            return Optional.empty();
        }
        for (String revision : revisions) {
            Optional<String> commit = git.commit(revision);
            if (commit.isPresent()) {
                Optional<String> shared = git.mergeBaseWithHead(commit.get());
                if (shared.isEmpty()) {
                    report(
                            Messages.quoted(revision) + " and HEAD have no commit in common",
                            "name the branch that this one is to be merged into",
                            problems);
                }
                return shared;
            }
        }
        if (revisions.isEmpty()) {
            report(
                    "no base was given, and this is not the CI run of a pull or merge request",
                    "name one, such as origin/main, with the option `base`",
                    problems);
        } else {
            String wanted = revisions.get(0);
            report(
                    "the repository has no revision " + Messages.quoted(wanted),
                    git.commit("origin/" + wanted).isPresent()
                            ? "did you mean " + Messages.quoted("origin/" + wanted) + "?"
                            : "check its name, and fetch it with `git fetch`; in CI, set `GIT_DEPTH: 0` (GitLab) or `fetch-depth: 0` on actions/checkout (GitHub)",
                    problems);
        }
        return Optional.empty();
    }

    private static void report(String message, String hint, Problems problems) {
        problems.add(Rule.GIT_BASE, Place.of(""), message, hint);
    }

    @Override
    public void close() {
        git.close();
    }
}
