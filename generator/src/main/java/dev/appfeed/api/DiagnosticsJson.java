package dev.appfeed.api;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** Writes the {@code appfeed.diagnostics} envelope, in ASCII so that no console encoding can spoil it. */
final class DiagnosticsJson {
    private DiagnosticsJson() {}

    static String of(Report report) {
        var text = new StringWriter();
        JsonFactory factory =
                JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
        try (JsonGenerator json = factory.createGenerator(text)) {
            json.writeStartObject();
            json.writeStringField("kind", "appfeed.diagnostics");
            json.writeObjectFieldStart("meta");
            json.writeNumberField("errors", report.count(Severity.ERROR));
            json.writeNumberField("warnings", report.count(Severity.WARNING));
            json.writeEndObject();
            json.writeArrayFieldStart("items");
            for (Diagnostic diagnostic : report.diagnostics()) {
                write(json, diagnostic);
            }
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // "##[" can only stand inside a JSON string, where the escape means the same but is no CI command.
        return text.toString().replace("##[", "##\\u005b") + "\n";
    }

    private static void write(JsonGenerator json, Diagnostic diagnostic) throws IOException {
        Diagnostic.Position at = diagnostic.position();
        json.writeStartObject();
        json.writeStringField("id", diagnostic.id());
        json.writeStringField("severity", diagnostic.severity().label());
        json.writeStringField("app", diagnostic.app());
        json.writeStringField("file", diagnostic.file());
        json.writeObjectField("line", at == null ? null : at.line());
        json.writeObjectField("column", at == null ? null : at.column());
        json.writeStringField("message", diagnostic.message());
        json.writeStringField("hint", diagnostic.hint());
        json.writeEndObject();
    }
}
