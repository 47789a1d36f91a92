package dev.appfeed.interop;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One field in which another tool's JSON differs from ours. A field that is absent is a missing node. */
record Difference(String path, JsonNode theirs, JsonNode ours) {
    static final JsonMapper JSON = new JsonMapper();

    static List<Difference> between(JsonNode theirs, JsonNode ours) {
        return at("", theirs, ours).toList();
    }

    private static Stream<Difference> at(String path, JsonNode theirs, JsonNode ours) {
        if (theirs.isObject() && ours.isObject()) {
            return Stream.concat(theirs.propertyStream(), ours.propertyStream())
                    .map(Map.Entry::getKey)
                    .distinct()
                    .flatMap(key -> at(path + "/" + key, theirs.path(key), ours.path(key)));
        }
        if (theirs.isArray() && ours.isArray() && theirs.size() == ours.size()) {
            return IntStream.range(0, ours.size()).boxed().flatMap(i -> at(path + "/" + i, theirs.get(i), ours.get(i)));
        }
        return theirs.equals(ours) ? Stream.empty() : Stream.of(new Difference(path, theirs, ours));
    }
}
