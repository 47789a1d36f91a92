package dev.appfeed.feed;

import dev.appfeed.feed.PullException.Reason;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects the files that one index lists. It refuses an unsafe path, a clash of paths, and sizes over the limits. */
final class FileList {
    private final Map<String, FeedFile> byPath = new HashMap<>();
    private final Set<String> folders = new HashSet<>();
    private final PullLimits limits;
    private long bytes;

    FileList(PullLimits limits) {
        this.limits = limits;
    }

    /** Adds the files, and returns those that were not listed yet. */
    List<FeedFile> admit(List<FeedFile> files) throws PullException {
        var added = new ArrayList<FeedFile>();
        for (FeedFile file : files) {
            file.check();
            FeedFile listed = byPath.putIfAbsent(file.path(), file);
            if (listed == null) {
                requireNoClash(file.path());
                count(file);
                added.add(file);
            } else if (!listed.equals(file)) {
                throw new PullException(Reason.MALFORMED, "the feed lists " + file.path() + " with two digests");
            }
        }
        return added;
    }

    private void requireNoClash(String path) throws PullException {
        boolean clash = folders.contains(path);
        for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
            folders.add(path.substring(0, slash));
            clash |= byPath.containsKey(path.substring(0, slash));
        }
        if (clash) {
            throw new PullException(Reason.PATH, "the feed uses a name in " + path + " for both a file and a folder");
        }
    }

    private void count(FeedFile file) throws PullException {
        if (file.size() > limits.fileBytes()) {
            throw new PullException(
                    Reason.TOO_LARGE, file.path() + " is over the limit of " + Messages.size(limits.fileBytes()));
        }
        if (file.size() > limits.totalBytes() - bytes) {
            throw new PullException(
                    Reason.TOO_LARGE, "the feed's files are over the limit of " + Messages.size(limits.totalBytes()));
        }
        bytes += file.size();
    }
}
