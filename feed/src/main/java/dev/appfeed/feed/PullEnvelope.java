package dev.appfeed.feed;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.appfeed.feed.internal.Inert;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The JSON answer of a pull: one line, in ASCII so that no console encoding can spoil it. */
record PullEnvelope(String kind, Meta meta, List<Item> items) {
    private static final String KIND = "appfeed.pull";
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build();

    record Meta(
            int errors,
            int warnings,
            @Nullable Long serial,
            boolean signatureChecked,
            int filesWritten,
            List<PullProblem> problems) {}

    record Item(
            String change,
            String app,
            String kind,
            @Nullable String version,
            @Nullable String previousVersion) {}

    static String of(Update update, List<PullProblem> warnings) {
        var meta = new Meta(
                0,
                warnings.size(),
                update.index().serial(),
                update.signatureChecked(),
                update.written().size(),
                warnings);
        List<Item> items = update.changes().stream()
                .map(it -> new Item(it.type().label(), it.app(), it.kind(), it.version(), it.previousVersion()))
                .toList();
        return new PullEnvelope(KIND, meta, items).toLine();
    }

    static String ofFailure(PullProblem error) {
        return new PullEnvelope(KIND, new Meta(1, 0, null, false, 0, List.of(error)), List.of()).toLine();
    }

    private String toLine() {
        try {
            return Inert.json(MAPPER.writeValueAsString(this)) + "\n";
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("An envelope always has a JSON form", e);
        }
    }
}
