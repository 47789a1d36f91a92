package dev.appfeed.internal.kind.pod;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.appfeed.feed.LocalizedText;
import dev.appfeed.feed.Release;
import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.FeedVersion;
import dev.appfeed.internal.model.Listing;
import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.reader.VariableReader;
import dev.appfeed.internal.syntax.yaml.JsonNodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What {@code feed.json} says of a pod app, in the default shape and less the bulky or dated fields. */
public final class SentinelEntry {
    private static final JsonFactory FACTORY = new JsonFactory();

    /** Floats that Python writes back just as they are spelled. */
    private static final Pattern STABLE_FLOAT =
            Pattern.compile("(?=.{3,16}$)(0\\.0|-?(?!0\\.0(000|$))(0|[1-9]\\d*)\\.(0|\\d*[1-9]))");

    private final JsonGenerator json;

    private SentinelEntry(JsonGenerator json) {
        this.json = json;
    }

    public static String of(App app, PodRecipe recipe) {
        var text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            new SentinelEntry(json).entry(app, recipe);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private void entry(App app, PodRecipe recipe) throws IOException {
        Listing listing = app.listing();
        json.writeStartObject();
        json.writeStringField("name", app.name());
        json.writeStringField("display_name", listing.displayName().in(LocalizedText.ENGLISH));
        texts("description", listing.description());
        json.writeStringField("category", listing.categories().get(0));
        json.writeStringField("version", app.version());
        strings("architectures", app.architectures());
        json.writeStringField("homepage", listing.homepage());
        json.writeStringField("documentation", listing.documentation());

        requirements(app.requirements(), recipe);
        json.writeObjectFieldStart("vars");
        for (Variable variable : app.variables()) {
            variable(variable);
        }
        json.writeEndObject();
        json.writeStringField("network_mode", recipe.hostNetwork() ? "HOST" : "CNI");
        json.writeObjectFieldStart("networks");
        for (Network network : recipe.interfaces()) {
            network(network);
        }
        json.writeEndObject();
        if (recipe.cloudProxy() != null) {
            cloudProxy(recipe.cloudProxy());
        }
        JsonNodes.writeFields(json, recipe.extras());

        json.writeEndObject();
    }

    private void requirements(Release.Requirements requirements, PodRecipe recipe) throws IOException {
        json.writeObjectFieldStart("requirements");
        json.writeNumberField("storage", requirements.storage());
        json.writeNumberField("memory", requirements.memory());
        for (Map.Entry<String, BigInteger> extra : recipe.extraRequirements().entrySet()) {
            json.writeNumberField(extra.getKey(), extra.getValue());
        }
        json.writeEndObject();
    }

    private void variable(Variable variable) throws IOException {
        json.writeObjectFieldStart(variable.name());
        json.writeStringField("type", variable.type().label());
        texts("label", variable.label());
        texts("description", variable.description());
        json.writeStringField(
                "regexp",
                variable.constraints().regexp() == null
                        ? null
                        : variable.constraints().regexp().pattern());
        json.writeFieldName("default");
        Scalar written = variable.defaultValue().written();
        if (written == null) {
            json.writeString("");
        } else {
            JsonNodes.write(json, keepsItsType(variable, written) ? written : written.as(Scalar.Type.TEXT));
        }
        for (Variable.Trait trait : VariableReader.TRAITS) {
            json.writeBooleanField(trait.label(), variable.is(trait));
        }
        JsonNodes.writeFields(json, variable.extras());
        json.writeEndObject();
    }

    /** A text variable's default stays text where its YAML type would alter it: 0755, 1.10, no. */
    private static boolean keepsItsType(Variable variable, Scalar written) {
        if (variable.type() == Variable.Type.NUMBER || variable.type() == Variable.Type.CHECKBOX || written.isNull()) {
            return true;
        }
        return written.type() == Scalar.Type.FLOAT
                ? STABLE_FLOAT.matcher(written.text()).matches()
                : written.canonicalText().equals(written.text());
    }

    private void network(Network network) throws IOException {
        json.writeObjectFieldStart(network.name());
        json.writeStringField("type", network.type().name());
        texts("description", network.description());
        if (network.expose() != null) {
            strings("expose", network.expose());
        }
        JsonNodes.writeFields(json, network.extras());
        json.writeEndObject();
    }

    private void cloudProxy(PodRecipe.CloudProxy proxy) throws IOException {
        json.writeObjectFieldStart("cloud_proxy");
        json.writeNumberField("port", proxy.port());
        json.writeStringField("network", proxy.network());
        json.writeBooleanField("protect_from_vlan", proxy.protectFromVlan());
        json.writeEndObject();
    }

    private void texts(String name, LocalizedText text) throws IOException {
        json.writeObjectFieldStart(name);
        FeedVersion.writeTranslations(json, text);
        json.writeEndObject();
    }

    private void strings(String name, List<String> values) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values.toArray(String[]::new), 0, values.size());
    }
}
