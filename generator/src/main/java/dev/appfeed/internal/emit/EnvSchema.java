package dev.appfeed.internal.emit;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Default;
import dev.appfeed.internal.model.ResolvedVariable;
import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.model.Variable.Trait;
import dev.appfeed.internal.syntax.yaml.JsonNodes;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Sequence;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Writes {@code env-schema.json}: the variables that a form asks for, as jambonz expects them from an application. */
final class EnvSchema {
    private EnvSchema() {}

    static String path(App app) {
        return "apps/" + app.name() + "/env-schema.json";
    }

    static byte[] of(App app, String locale) {
        var bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = new JsonFactory().createGenerator(bytes)) {
            json.writeStartObject();
            for (Variable variable : app.variables()) {
                if (!variable.is(Trait.AUTO)) {
                    write(json, variable, locale);
                }
            }
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void write(JsonGenerator json, Variable variable, String locale) throws IOException {
        String description = variable.description().in(locale);
        json.writeObjectFieldStart(variable.name());
        json.writeStringField(
                "description", description.isBlank() ? variable.label().in(locale) : description);
        json.writeStringField(
                "type",
                switch (variable.type()) {
                    case NUMBER -> "number";
                    case CHECKBOX -> "boolean";
                    case TEXT, TEXTAREA, PASSWORD, EMAIL, URL -> "string";
                });
        // A generator fills in what is left out.
        if (variable.is(Trait.REQUIRED) && !(variable.defaultValue() instanceof Default.Generator)) {
            json.writeBooleanField("required", true);
        }
        if (variable.defaultValue() instanceof Default.Literal literal && !variable.is(Trait.SECRET)) {
            json.writeFieldName("default");
            JsonNodes.write(json, ResolvedVariable.of(variable, literal.text()).typed());
        }
        if (!variable.constraints().optionValues().isEmpty()) {
            json.writeFieldName("enum");
            JsonNodes.write(
                    json,
                    new Sequence(
                            variable.constraints().optionValues().stream()
                                    .<Node>map(option -> ResolvedVariable.of(variable, option)
                                            .typed())
                                    .toList(),
                            variable.at()));
        }
        if (variable.isSensitive()) {
            json.writeBooleanField("obscure", true);
        }
        if (variable.type() == Variable.Type.TEXTAREA) {
            json.writeStringField("uiHint", "textarea");
        }
        json.writeEndObject();
    }
}
