package dev.appfeed.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.api.BuildRequest;
import dev.appfeed.api.Diagnostic;
import dev.appfeed.api.Report;
import dev.appfeed.feed.FileDigest;
import dev.appfeed.internal.check.LibraryRules;
import dev.appfeed.internal.check.UnusedVariablesRule;
import dev.appfeed.internal.emit.BuildOutput;
import dev.appfeed.internal.incremental.BuildCache;
import dev.appfeed.internal.library.AppFolder;
import dev.appfeed.internal.library.EnvironmentFolder;
import dev.appfeed.internal.library.LibraryTree;
import dev.appfeed.internal.model.AppDates;
import dev.appfeed.internal.model.Instance;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.release.DatedApp;
import dev.appfeed.internal.storage.Folder;
import dev.appfeed.internal.storage.FolderDigest;
import dev.appfeed.internal.storage.git.PathDates;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Passes over the apps that the last build made from the very same files, and notes what the others are made from. */
public final class Reuse implements Inspection.Checker, Survey.Dating {
    private final BuildCache earlier;
    private final LibraryTree library;
    private final Inspection.Checker checker;
    private final WorkingTree checkout;
    private final Optional<String> libraryKey;
    private final CompletableFuture<Map<String, PathDates>> dates = new CompletableFuture<>();
    private final Map<String, String> keys = new ConcurrentHashMap<>();
    private final Map<String, BuildOutput.Kept> kept = new ConcurrentSkipListMap<>();
    private final Map<String, Optional<Folder>> environments = new ConcurrentHashMap<>();

    public Reuse(
            BuildCache earlier,
            LibraryTree library,
            BuildRequest request,
            Inspection.Checker checker,
            WorkingTree checkout) {
        this.earlier = earlier;
        this.library = library;
        this.checker = checker;
        this.checkout = checkout;
        this.libraryKey = new FolderDigest()
                .add(request.baseUrl().map(url -> url.uri().toString()).orElse(""))
                .add(library.manifests().path())
                .add(String.join("/", library.appNames()))
                .add(library.root(), "appfeed.yml")
                .add(library.root(), "appfeed.yaml")
                .finish();
    }

    @Override
    public Map<String, PathDates> dates(List<String> paths, Problems problems) {
        return dates.completeAsync(() -> checkout.dates(paths, problems), Runnable::run)
                .join();
    }

    @Override
    public Optional<Inspection.Entry> check(Inspection.Candidate candidate, List<Instance> instances) {
        Optional<String> key = candidate.folder().flatMap(folder -> keyOf(folder, instances));
        BuildCache.Built built = earlier.apps().get(candidate.name());
        if (key.isPresent()) {
            keys.put(candidate.name(), key.get());
            // The dates are waited for only if all else is the same.
            if (built != null && built.key().startsWith(key.get())) {
                AppDates now = datesOf(candidate.folder().orElseThrow());
                if (built.key().equals(key.get() + now)) {
                    kept.put(candidate.name(), new BuildOutput.Kept(candidate.name(), built, now));
                    return Optional.empty();
                }
            }
        }
        return checker.check(candidate, instances);
    }

    @Override
    public List<Set<String>> variablesOfPassedOver() {
        return kept.values().stream().map(app -> app.built().variables()).toList();
    }

    public List<BuildOutput.Kept> kept() {
        return List.copyOf(kept.values());
    }

    /** The diagnostics of the apps that were passed over. */
    public List<Diagnostic> diagnostics() {
        return kept.values().stream()
                .flatMap(app -> app.built().diagnostics().stream())
                .toList();
    }

    /** False if the apps that were checked have a bearing on those that were not. */
    public boolean holds(List<DatedApp> checked) {
        Set<String> taken = kept.values().stream()
                .flatMap(app -> app.built().claims().stream())
                .collect(Collectors.toSet());
        return kept.isEmpty()
                || (checked.stream().allMatch(app -> Collections.disjoint(taken, LibraryRules.claims(app.checked())))
                        && layout(checked).equals(earlier.layout()));
    }

    /** An app that clashes with another is left out, so that the two are always checked together. */
    public BuildCache next(List<DatedApp> checked, Report report, BuildOutput output) {
        var apps = new TreeMap<String, BuildCache.Built>();
        kept.forEach((name, app) -> apps.put(name, app.built()));
        Map<String, List<Diagnostic>> byApp = report.diagnostics().stream()
                .collect(Collectors.groupingBy(found -> Objects.requireNonNullElse(found.app(), "")));
        Map<String, Long> claimants = checked.stream()
                .flatMap(app -> LibraryRules.claims(app.checked()).stream())
                .collect(Collectors.groupingBy(claim -> claim, Collectors.counting()));
        for (DatedApp app : checked) {
            String name = app.app().name();
            Set<String> claims = LibraryRules.claims(app.checked());
            if (keys.containsKey(name) && claims.stream().allMatch(claim -> claimants.getOrDefault(claim, 0L) == 1)) {
                apps.put(
                        name,
                        new BuildCache.Built(
                                keys.get(name) + app.dates(),
                                byApp.getOrDefault(name, List.of()),
                                claims,
                                UnusedVariablesRule.takenBy(app.app()),
                                BuildOutput.localesOf(app.app()),
                                output.productOf(name)));
            }
        }
        return new BuildCache(layout(checked), apps);
    }

    /** Every page links to all of the site's languages, and to those of its app's dependencies that are listed. */
    private String layout(List<DatedApp> checked) {
        Stream<String> locales = Stream.concat(
                kept.values().stream().flatMap(app -> app.built().locales().stream()),
                checked.stream().flatMap(app -> BuildOutput.localesOf(app.app()).stream()));
        Stream<String> listed = Stream.concat(
                kept.values().stream()
                        .filter(app -> app.built().product().release() != null)
                        .map(BuildOutput.Kept::name),
                checked.stream().filter(DatedApp::isListed).map(app -> app.app().name()));
        return FileDigest.of((locales.distinct().sorted().toList() + " "
                                + listed.sorted().toList())
                        .getBytes(UTF_8))
                .sha256();
    }

    private Optional<String> keyOf(AppFolder app, List<Instance> instances) {
        return libraryKey.flatMap(key -> {
            FolderDigest digest = new FolderDigest().add(key).add(library.manifests(), app.name());
            for (Instance instance : instances) {
                digest.add(instance.id());
                environments
                        .computeIfAbsent(
                                instance.environment().name(),
                                name -> library.environment(name, new Problems())
                                        .map(EnvironmentFolder::folder))
                        .ifPresent(folder ->
                                EnvironmentFolder.filesOf(instance).forEach(file -> digest.add(folder, file)));
            }
            return digest.finish();
        });
    }

    private AppDates datesOf(AppFolder app) {
        return app.datesIn(dates.join());
    }
}
