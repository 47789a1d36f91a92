package dev.appfeed.internal.output;

import static java.util.Objects.requireNonNull;

import dev.appfeed.feed.Release;
import dev.appfeed.internal.check.CheckedApp;
import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.ConfigRecipe;
import dev.appfeed.internal.model.Default;
import dev.appfeed.internal.model.Listing;
import dev.appfeed.internal.model.PodRecipe;
import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.regex.Regexp;
import dev.appfeed.internal.values.Setting;
import java.util.List;
import java.util.Objects;

/** Turns an app into the record that subscribers and the site read. */
final class Releases {
    private Releases() {}

    static Release of(CheckedApp checked) {
        App app = checked.app();
        Listing listing = app.listing();
        return new Release(
                Release.FORMAT,
                app.name(),
                app.kind(),
                app.version(),
                RecipeDigest.of(app),
                listing.displayName(),
                listing.description(),
                listing.readme(),
                listing.categories(),
                listing.tags(),
                app.architectures(),
                listing.homepage(),
                listing.documentation(),
                listing.author(),
                listing.license(),
                app.requirements(),
                app.variables().stream().map(Releases::variable).toList(),
                app.recipe() instanceof PodRecipe pod ? pod(pod, checked.hostNetwork()) : null,
                app.recipe() instanceof ConfigRecipe config ? config.service() : null,
                listing.logo(),
                listing.iconUrl());
    }

    private static Release.Variable variable(Variable variable) {
        Regexp regexp = variable.regexp();
        return new Release.Variable(
                variable.name(),
                variable.type().label(),
                variable.label(),
                variable.description(),
                variable.is(Variable.Trait.REQUIRED),
                regexp == null ? null : new Release.Regexp(regexp.pattern(), regexp.dialect()),
                variable.options(),
                variable.defaultValue() instanceof Default.Literal literal
                        ? Setting.of(variable, literal.text()).canonicalText()
                        : null,
                variable.defaultValue() instanceof Default.Generator generator
                        ? generator.written().text()
                        : null,
                variable.is(Variable.Trait.AUTO),
                variable.is(Variable.Trait.SECRET),
                variable.is(Variable.Trait.IMMUTABLE),
                variable.is(Variable.Trait.REVEAL_ONCE),
                variable.is(Variable.Trait.BUILD_TIME));
    }

    private static Release.Pod pod(PodRecipe recipe, boolean hostNetwork) {
        PodRecipe.CloudProxy proxy = recipe.cloudProxy();
        return new Release.Pod(
                requireNonNull(recipe.template()).text(),
                hostNetwork,
                recipe.interfaces(hostNetwork).stream()
                        .map(network -> new Release.Network(
                                network.name(),
                                network.type().name(),
                                network.description(),
                                Objects.requireNonNullElse(network.expose(), List.of())))
                        .toList(),
                proxy == null ? null : new Release.CloudProxy(proxy.port(), proxy.network(), proxy.protectFromVlan()));
    }
}
