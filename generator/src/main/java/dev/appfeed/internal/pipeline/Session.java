package dev.appfeed.internal.pipeline;

import dev.appfeed.internal.cache.UserCache;
import dev.appfeed.internal.check.Rules;
import dev.appfeed.internal.helm.Helm;
import dev.appfeed.internal.kind.Kind;
import dev.appfeed.internal.library.Kinds;
import java.util.List;

/** What the requests of one caller share. Helm's workers start when a chart first needs one, and end on closing. */
public record Session(Helm helm, List<Kind> kinds, Rules rules) implements AutoCloseable {
    public static Session open() {
        return open(Kinds.ALL, Rules.ALL);
    }

    public static Session open(List<Kind> kinds, Rules rules) {
        return new Session(new Helm(UserCache.folder("helm")), kinds, rules);
    }

    @Override
    public void close() {
        helm.close();
    }
}
