package dev.appfeed.internal.cli;

import dev.appfeed.feed.FeedJson;
import dev.appfeed.feed.Index;
import dev.appfeed.feed.LocalizedText;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;

/** Starts Jackson for the commands that write a feed, on the core that is idle while picocli reads the arguments. */
final class Preload {
    private static final Set<String> WRITE_A_FEED = Set.of("build", "publish", "serve", ApplibBuilderCommand.NAME);

    private Preload() {}

    static void startFor(String program, String... args) {
        if (WRITE_A_FEED.contains(program) || (args.length > 0 && WRITE_A_FEED.contains(args[0]))) {
            var thread = new Thread(Preload::writeAnIndex, "appfeed-preload");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private static void writeAnIndex() {
        FeedJson.write(
                new Index(Index.FORMAT, 0, LocalizedText.EMPTY, LocalizedText.EMPTY, "", new TreeMap<>(), List.of()));
    }
}
