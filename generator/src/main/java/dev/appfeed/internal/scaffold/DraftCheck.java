package dev.appfeed.internal.scaffold;

import dev.appfeed.api.AppKind;
import dev.appfeed.internal.helm.Helm;
import dev.appfeed.internal.library.Kinds;
import dev.appfeed.internal.library.LibraryTree;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.reader.Names;
import dev.appfeed.internal.storage.MemoryStorage;
import java.util.SortedMap;
import java.util.TreeMap;

/** Finds what editing the new app could not mend, before anything is written: a name or a kind that does not fit. */
public final class DraftCheck {
    /** Helm's limit for a release. Kubernetes' limit for most names is only ten more. */
    private static final int LONGEST_NAME = 53;

    private DraftCheck() {}

    public static void name(String app, AppKind kind, Place at, Problems problems) {
        var found = new Problems();
        Names.check(app, "app", "it", Rule.APP_NAME, at, found);
        problems.addAll(found.list());
        if (found.list().isEmpty() && app.length() > LONGEST_NAME) {
            problems.add(
                    Rule.APP_NAME,
                    at,
                    "the name has " + app.length() + " characters, too many to name what it deploys",
                    "use at most " + LONGEST_NAME);
        }
        if (kind == AppKind.CHART && app.equals("values")) {
            problems.add(
                    Rule.APP_NAME, at, "the app's description would be taken for values.yaml", "choose another name");
        }
    }

    /** Reads the draft as it would be read in the library, where messages call the apps' folder by the given path. */
    public static void files(
            String app, AppKind kind, SortedMap<String, byte[]> draft, String manifests, Helm helm, Problems problems) {
        var stored = new TreeMap<String, byte[]>();
        draft.forEach((path, content) -> stored.put(app + "/" + path, content));
        var found = new Problems();
        LibraryTree.open(new MemoryStorage(new TreeMap<>()), new MemoryStorage(stored), manifests, found)
                .filter(library -> isSeen(app, library, problems))
                .flatMap(library -> library.app(app, Kinds.ALL, found))
                .ifPresent(folder -> folder.read(helm, found)
                        .filter(read -> !read.kind().equals(kind.label()))
                        .ifPresent(read -> problems.add(
                                Rule.CHART_INVALID,
                                Place.of(folder.folder().path()),
                                "the chart has " + folder.mainFile() + ", so the app's kind would be " + read.kind(),
                                "choose that kind, or add the chart as a subchart")));
        found.list().stream().filter(DraftCheck::concernsTheName).forEach(problems::add);
    }

    private static boolean isSeen(String app, LibraryTree library, Problems problems) {
        boolean seen = library.appNames().contains(app);
        if (!seen) {
            problems.add(
                    Rule.APP_NAME,
                    Place.of(app),
                    "the library keeps the name " + Messages.quoted(app) + " for a folder of its own",
                    "choose another");
        }
        return seen;
    }

    private static boolean concernsTheName(Problem problem) {
        return problem.rule() == Rule.APP_NAME || problem.rule() == Rule.OLARES_NAME;
    }
}
