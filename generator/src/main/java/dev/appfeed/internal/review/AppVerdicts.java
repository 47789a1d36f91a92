package dev.appfeed.internal.review;

import dev.appfeed.feed.Release;
import dev.appfeed.internal.check.CheckedApp;
import dev.appfeed.internal.kind.pod.PodRecipe;
import dev.appfeed.internal.kind.strongly.StronglyRecipe;
import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Network;
import dev.appfeed.internal.model.Versions;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Judges what an app says of itself, apart from its variables. */
final class AppVerdicts {
    private AppVerdicts() {}

    static Stream<Verdict.Reason> of(@Nullable CheckedApp before, CheckedApp after) {
        Set<Verdict.Reason> known = before == null ? Set.of() : openings(before).collect(Collectors.toSet());
        Stream<Verdict.Reason> opened = openings(after).filter(opening -> !known.contains(opening));
        return before == null
                ? opened
                : Stream.of(architectures(before.app(), after.app()), networks(before, after), opened)
                        .flatMap(Function.identity());
    }

    private static Stream<Verdict.Reason> architectures(App before, App after) {
        if (after.architectures().isEmpty()) {
            return Stream.empty();
        }
        if (before.architectures().isEmpty()) {
            return Stream.of(Verdict.Type.ARCHITECTURE_REMOVED.because(
                    "it now runs only on {}", String.join(", ", after.architectures())));
        }
        return before.architectures().stream()
                .filter(architecture -> !after.architectures().contains(architecture))
                .map(architecture ->
                        Verdict.Type.ARCHITECTURE_REMOVED.because("it no longer runs on {}", architecture));
    }

    private static Stream<Verdict.Reason> networks(CheckedApp before, CheckedApp after) {
        if (after.app().recipe() instanceof PodRecipe pod && pod.networks() == null) {
            return Stream.empty();
        }
        return interfaces(before)
                .filter(was ->
                        interfaces(after).noneMatch(now -> now.name().equals(was.name()) && now.type() == was.type()))
                .map(was ->
                        Verdict.Type.NETWORK_REMOVED.because("the " + was.type() + " network {} is gone", was.name()));
    }

    private static Stream<Network> interfaces(CheckedApp checked) {
        return checked.app().recipe() instanceof PodRecipe pod
                ? pod.interfaces(checked.hostNetwork()).stream()
                : Stream.empty();
    }

    /** The ways in that its platform opens. */
    private static Stream<Verdict.Reason> openings(CheckedApp checked) {
        App app = checked.app();
        var found = new ArrayList<Verdict.Reason>();
        interfaces(checked)
                .forEach(network -> Objects.requireNonNullElse(network.expose(), List.<String>of())
                        .forEach(port -> found.add(Verdict.Type.PORT_EXPOSED.because(
                                "{} is exposed on the network {}", port, network.name()))));
        if (app.recipe() instanceof PodRecipe pod && pod.cloudProxy() != null) {
            found.add(Verdict.Type.PORT_EXPOSED.because(
                    "the cloud proxy forwards to port " + pod.cloudProxy().port()));
            if (!pod.cloudProxy().protectFromVlan()) {
                found.add(Verdict.Type.VLAN_UNPROTECTED.because(
                        "{} is off, so the VLAN reaches the proxied port without signing in", "protect_from_vlan"));
            }
        }
        if (app.recipe() instanceof StronglyRecipe config) {
            config.service().ports().stream()
                    .filter(Release.Port::expose)
                    .forEach(port ->
                            found.add(Verdict.Type.PORT_EXPOSED.because("port " + port.port() + " is exposed")));
        }
        for (Release.Entrance entrance : AppFacts.entrances(app)) {
            found.add(Verdict.Type.PORT_EXPOSED.because(
                    "an entrance leads to {}", entrance.host() + ":" + entrance.port()));
            if (entrance.authLevel().equals("public")) {
                found.add(Verdict.Type.PORT_EXPOSED.because("the entrance {} is public", entrance.name()));
            }
        }
        AppFacts.hostPorts(app)
                .forEach(port -> found.add(Verdict.Type.PORT_EXPOSED.because(
                        "the platform opens a port to {}", Nodes.text(port, "host") + ":" + Nodes.text(port, "port"))));
        return found.stream();
    }

    /** A recipe is published under its version for good, so a changed one needs a higher version. */
    static Optional<Verdict.Reason> version(App before, App after, List<String> changedFiles, Supplier<Place> at) {
        if (changedFiles.isEmpty() || Versions.ORDER.compare(after.version(), before.version()) > 0) {
            return Optional.empty();
        }
        Place place = at.get();
        return Optional.of(Verdict.Type.VERSION_NOT_RAISED.because(
                "the recipe changed in {}, but the version "
                        + (after.version().equals(before.version()) ? "is still" : "fell to")
                        + " {}; raise it to {} at {}",
                String.join(", ", changedFiles),
                after.version(),
                Versions.next(before.version()),
                place.path() + (place instanceof Span span ? ":" + span.line() : "")));
    }
}
