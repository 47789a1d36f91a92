package dev.appfeed.internal.review;

import dev.appfeed.feed.FileDigest;
import dev.appfeed.feed.Release;
import dev.appfeed.internal.check.CheckedApp;
import dev.appfeed.internal.kind.helm.ChartRecipe;
import dev.appfeed.internal.kind.pod.PodRecipe;
import dev.appfeed.internal.kind.strongly.StronglyRecipe;
import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Constraints;
import dev.appfeed.internal.model.Default;
import dev.appfeed.internal.model.Dependency;
import dev.appfeed.internal.model.Listing;
import dev.appfeed.internal.model.ResolvedVariable;
import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Nodes;
import java.util.Base64;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an app says of itself, as YAML to compare. It is what the feed has of the app, but for its recipe's files. */
final class AppFacts {
    private AppFacts() {}

    static Map<Review.Area, Node> of(CheckedApp checked) {
        App app = checked.app();
        var facts = new EnumMap<Review.Area, Node>(Review.Area.class);
        facts.put(Review.Area.FEED, entry(app));
        var variables = new Nodes.Builder();
        app.variables().forEach(variable -> variables.put(variable.name(), variable(variable)));
        facts.put(Review.Area.VARIABLES, variables.build());
        facts.put(Review.Area.NETWORKS, networks(checked));
        if (app.recipe() instanceof PodRecipe pod && pod.cloudProxy() != null) {
            facts.put(
                    Review.Area.PROXY,
                    new Nodes.Builder()
                            .number("port", pod.cloudProxy().port())
                            .text("network", pod.cloudProxy().network())
                            .put("protect_from_vlan", Nodes.of(pod.cloudProxy().protectFromVlan()))
                            .build());
        }
        return facts;
    }

    /** Hides the defaults of the variables that either app calls sensitive. */
    static Mask sensitiveDefaults(Stream<App> apps) {
        Set<String> sensitive = apps.flatMap(app -> app.variables().stream())
                .filter(Variable::isSensitive)
                .map(Variable::name)
                .collect(Collectors.toSet());
        return (keys, value) -> keys.size() == 2
                && sensitive.contains(keys.get(0))
                && keys.get(1).equals("default");
    }

    private static Node entry(App app) {
        Listing listing = app.listing();
        var requirements = new Nodes.Builder()
                .number("storage", app.requirements().storage())
                .number("memory", app.requirements().memory());
        var entry = new Nodes.Builder()
                .text("kind", app.kind())
                .text("version", app.version())
                .localized("display_name", listing.displayName())
                .localized("description", listing.description())
                .localized("readme", listing.readme())
                .texts("categories", listing.categories())
                .texts("tags", listing.tags())
                .texts("architectures", new TreeSet<>(app.architectures()))
                .text("homepage", listing.homepage())
                .text("documentation", listing.documentation())
                .text("author", listing.author())
                .text("license", listing.license())
                .text("icon_url", listing.iconUrl())
                .text("logo", logo(listing.logo()))
                .flag("suspended", listing.suspended())
                .put("dependencies", Nodes.list(app.dependencies().stream().map(AppFacts::dependency)));
        if (app.recipe() instanceof PodRecipe pod) {
            pod.extraRequirements().forEach(requirements::number);
            entry.all(pod.extras());
        } else if (app.recipe() instanceof StronglyRecipe config) {
            entry.all(config.facts());
        } else if (app.recipe() instanceof ChartRecipe helm) {
            var labels = new Nodes.Builder();
            helm.platform().labels().forEach(labels::text);
            entry.text("app_version", helm.chart().metadata().text("appVersion").orElse(null))
                    .text(
                            "kubernetes_version",
                            helm.chart().metadata().text("kubeVersion").orElse(null))
                    .flag("singleton", helm.platform().singleton())
                    .put("labels", labels.build());
            Optional.ofNullable(helm.platform().olares()).ifPresent(olares -> olares(olares, entry));
        }
        return entry.put("requirements", requirements.build()).build();
    }

    private static void olares(Release.Olares olares, Nodes.Builder entry) {
        Release.Upload upload = olares.upload();
        Release.Websocket websocket = olares.websocket();
        entry.text("install_model", olares.installModel())
                .texts("middleware", olares.middleware())
                .text("websocket", websocket == null ? null : websocket.port() + " " + websocket.url());
        if (upload != null) {
            entry.put(
                    "upload",
                    new Nodes.Builder()
                            .texts("file_types", upload.fileTypes())
                            .text("destination", upload.destination())
                            .number("limited_size", upload.limitedSize())
                            .build());
        }
    }

    private static @Nullable String logo(Release.@Nullable Logo logo) {
        return logo == null
                ? null
                : logo.mimeType() + " "
                        + FileDigest.of(Base64.getDecoder().decode(logo.data()))
                                .sha256()
                                .substring(0, 12);
    }

    private static Node dependency(Dependency needed) {
        return new Nodes.Builder()
                .text("name", needed.name())
                .text("type", needed.type())
                .text("version", needed.version())
                .flag("mandatory", needed.mandatory())
                .build();
    }

    private static Node variable(Variable variable) {
        Constraints constraints = variable.constraints();
        var facts = new Nodes.Builder()
                .text("type", VariableVerdicts.typeOf(variable))
                .localized("label", variable.label())
                .localized("description", variable.description())
                .text(
                        "regexp",
                        constraints.regexp() == null
                                ? null
                                : constraints.regexp().pattern())
                .texts("options", constraints.optionValues())
                .text("remote_options", constraints.remoteOptions())
                .text("separator", constraints.separator())
                .text("inherits", variable.inherits())
                .text(
                        "default",
                        variable.defaultValue() instanceof Default.Literal literal
                                ? ResolvedVariable.of(variable, literal.text()).canonicalText()
                                : null)
                .text(
                        "generator",
                        variable.defaultValue() instanceof Default.Generator made
                                ? made.written().text()
                                : null);
        variable.traits().forEach(trait -> facts.flag(trait.label(), true));
        return facts.all(variable.extras()).build();
    }

    private static Node networks(CheckedApp checked) {
        var facts = new Nodes.Builder().flag("host_network", checked.hostNetwork());
        if (checked.app().recipe() instanceof PodRecipe pod) {
            facts.put(
                    "networks",
                    Nodes.list(pod.interfaces(checked.hostNetwork()).stream()
                            .map(network -> new Nodes.Builder()
                                    .text("name", network.name())
                                    .text("type", network.type().name())
                                    .localized("description", network.description())
                                    .texts(
                                            "expose",
                                            new TreeSet<>(Objects.requireNonNullElse(network.expose(), List.of())))
                                    .all(network.extras())
                                    .build())));
        }
        return facts.put(
                        "entrances",
                        Nodes.list(entrances(checked.app()).stream()
                                .map(entrance -> new Nodes.Builder()
                                        .text("name", entrance.name())
                                        .text("title", entrance.title())
                                        .text("host", entrance.host())
                                        .number("port", entrance.port())
                                        .text("auth_level", entrance.authLevel())
                                        .build())))
                .put("ports", Nodes.list(hostPorts(checked.app()).stream()))
                .build();
    }

    static List<Release.Entrance> entrances(App app) {
        Release.Olares olares =
                app.recipe() instanceof ChartRecipe helm ? helm.platform().olares() : null;
        return olares == null ? List.of() : olares.entrances();
    }

    /** The ports that a Helm app's platform opens for it. */
    static List<Node> hostPorts(App app) {
        return app.recipe() instanceof ChartRecipe helm ? helm.platform().openedPorts() : List.of();
    }
}
