package dev.appfeed.internal.command;

import dev.appfeed.feed.Index;
import dev.appfeed.internal.kind.helm.ChartRecipe;
import dev.appfeed.internal.library.AppFolder;
import dev.appfeed.internal.library.LibraryConfig;
import dev.appfeed.internal.library.LibraryTree;
import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.RecipeDigest;
import dev.appfeed.internal.pipeline.Inspection;
import dev.appfeed.internal.pipeline.WorkingTree;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.publish.PublishCandidate;
import dev.appfeed.internal.release.DatedApp;
import dev.appfeed.internal.storage.Folder;
import dev.appfeed.internal.storage.Storage;
import dev.appfeed.internal.storage.git.GitRepository;
import dev.appfeed.internal.syntax.FolderReader;
import java.io.IOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns a valid library into what it has to publish. */
public final class PublishCandidateFactory {
    private PublishCandidateFactory() {}

    /** {@code changed} gives the time of a stored path's last commit. */
    public static PublishCandidate of(
            LibraryTree library,
            LibraryConfig settings,
            List<Inspection.Entry> entries,
            Function<Inspection.Entry, DatedApp> dated,
            Function<String, @Nullable Instant> changed,
            WorkingTree checkout)
            throws IOException {
        Folder manifests = library.manifests();
        Instant committed = null;
        SortedSet<String> uncommitted = new TreeSet<>();
        try (GitRepository git = checkout.repository().orElse(null)) {
            if (git != null) {
                committed = git.headTime().orElse(null);
                uncommitted = git.uncommitted(manifests.storedPath());
            }
        }
        var apps = new TreeMap<String, PublishCandidate.Current>();
        var withdrawn = new HashMap<String, Index.Withdrawal>();
        for (Inspection.Entry entry : entries) {
            DatedApp app = dated.apply(entry);
            if (app.isListed()) {
                apps.put(
                        app.app().name(),
                        new PublishCandidate.Current(
                                app, () -> entry.folder().versionAt(app.app()), published(uncommitted, entry)));
            } else {
                withdrawn.put(
                        app.app().name(), new Index.Withdrawal("", app.dates().changed()));
            }
        }
        for (String name : library.appNames()) {
            if (!apps.containsKey(name)) {
                manifests
                        .folder(name, new Problems())
                        .flatMap(folder -> AppFolder.withdrawal(folder, new Problems()))
                        .ifPresent(reason -> withdrawn.put(
                                name,
                                new Index.Withdrawal(
                                        reason, changed.apply(Storage.join(manifests.storedPath(), name)))));
            }
        }
        Instant settingsChanged =
                FolderReader.yamlName(library.root(), "appfeed").map(changed).orElse(null);
        return new PublishCandidate(settings, apps, withdrawn, settingsChanged, committed, manifests.path());
    }

    /** Those of the paths that are, or hold, a file of an app's recipe or archive, relative to the app. */
    private static List<String> published(SortedSet<String> paths, Inspection.Entry entry) {
        String folder = entry.folder().folder().storedPath() + "/";
        List<String> own = paths.subSet(folder, folder + Character.MAX_VALUE).stream()
                .map(path -> path.substring(folder.length()))
                .toList();
        if (own.isEmpty()) {
            return own;
        }
        App app = entry.checked().app();
        Set<String> files = app.recipe() instanceof ChartRecipe helm
                ? helm.chart().files().keySet()
                : RecipeDigest.of(app).files().keySet();
        return own.stream()
                .filter(path -> files.stream()
                        .anyMatch(file -> file.equals(path)
                                || file.equals(path.replace(".yaml", ".yml"))
                                || file.startsWith(path + "/")))
                .toList();
    }
}
