package dev.appfeed.internal.output;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.appfeed.feed.LocalizedText;
import dev.appfeed.feed.Release;
import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Listing;
import dev.appfeed.internal.model.Network;
import dev.appfeed.internal.model.PodRecipe;
import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.source.yaml.Scalar;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes {@code feed.json} as SentinelC's controllers know it: the pod apps, in ASCII, indented by four. */
public final class SentinelFeed {
    static final String PATH = "feed.json";

    private static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ssxxx", Locale.ROOT).withZone(ZoneOffset.UTC);
    /** Floats that Python writes back just as they are spelled. */
    private static final Pattern STABLE_FLOAT =
            Pattern.compile("(?=.{3,16}$)(0\\.0|-?(?!0\\.0(000|$))(0|[1-9]\\d*)\\.(0|\\d*[1-9]))");

    private final JsonGenerator json;

    private SentinelFeed(JsonGenerator json) {
        this.json = json;
    }

    /** The apps come sorted by name. */
    public static byte[] of(int version, List<DatedApp> apps) {
        var bytes = new ByteArrayOutputStream();
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                .disable(JsonWriteFeature.WRITE_HEX_UPPER_CASE)
                .build();
        try (JsonGenerator json = factory.createGenerator(bytes).setPrettyPrinter(pythonLayout())) {
            json.writeStartObject();
            json.writeNumberField("version", version);
            json.writeArrayFieldStart("apps");
            for (DatedApp app : apps) {
                if (app.app().recipe() instanceof PodRecipe recipe) {
                    new SentinelFeed(json).entry(app, recipe);
                }
            }
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static DefaultPrettyPrinter pythonLayout() {
        var indenter = new DefaultIndenter("    ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator("");
        return new DefaultPrettyPrinter(separators).withObjectIndenter(indenter).withArrayIndenter(indenter);
    }

    private void entry(DatedApp dated, PodRecipe recipe) throws IOException {
        App app = dated.app();
        Listing listing = app.listing();
        boolean hostNetwork = dated.checked().hostNetwork();
        json.writeStartObject();
        json.writeStringField("name", app.name());
        json.writeStringField("display_name", listing.displayName().in(LocalizedText.ENGLISH));
        texts("description", listing.description(), false);
        json.writeStringField("category", listing.categories().get(0));
        json.writeStringField("version", app.version());
        strings("architectures", app.architectures());
        json.writeStringField("homepage", listing.homepage());
        json.writeStringField("documentation", listing.documentation());
        json.writeStringField("publish_date", dated.created() == null ? null : DATE.format(dated.created()));
        texts("full_description", listing.readme(), true);
        requirements(app.requirements(), recipe);
        json.writeObjectFieldStart("vars");
        for (Variable variable : app.variables()) {
            variable(variable);
        }
        json.writeEndObject();
        json.writeStringField("network_mode", hostNetwork ? "HOST" : "CNI");
        json.writeObjectFieldStart("networks");
        for (Network network : recipe.interfaces(hostNetwork)) {
            network(network);
        }
        json.writeEndObject();
        if (recipe.cloudProxy() != null) {
            cloudProxy(recipe.cloudProxy());
        }
        JsonNodes.writeFields(json, recipe.extras());
        logo(listing.logo());
        json.writeStringField("kube", requireNonNull(recipe.template()).text());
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
        texts("label", variable.label(), false);
        texts("description", variable.description(), false);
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
        for (Variable.Trait trait : PodRecipe.TRAITS) {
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
        texts("description", network.description(), false);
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

    private void logo(Release.@Nullable Logo logo) throws IOException {
        if (logo == null) {
            json.writeNullField("logo");
            return;
        }
        json.writeObjectFieldStart("logo");
        json.writeObjectFieldStart("default");
        json.writeStringField("mime_type", logo.mimeType());
        json.writeStringField("data", logo.data());
        json.writeEndObject();
        json.writeEndObject();
    }

    private void texts(String name, LocalizedText text, boolean alwaysEnglish) throws IOException {
        json.writeObjectFieldStart(name);
        if (alwaysEnglish && !text.byLocale().containsKey(LocalizedText.ENGLISH)) {
            json.writeNullField(LocalizedText.ENGLISH);
        }
        for (Map.Entry<String, String> translation : text.byLocale().entrySet()) {
            // Controllers know languages, but no regions or scripts.
            if (!translation.getKey().contains("-")) {
                json.writeStringField(translation.getKey(), translation.getValue());
            }
        }
        json.writeEndObject();
    }

    private void strings(String name, List<String> values) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values.toArray(String[]::new), 0, values.size());
    }
}
