package dev.appfeed.feed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.appfeed.feed.PullException.Reason;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The index is properly signed, and wrong. */
class HostileIndexTest extends PullFixture {
    private static final byte[] PAYLOAD = "{}".getBytes(UTF_8);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../out",
                "a/../../out",
                "/out",
                "//127.0.0.1/out",
                "http://127.0.0.1/out",
                "..\\out",
                "C:out",
                "%2e%2e/out",
                "",
                "a//b",
                "a/",
                "a\0b",
                "a\n::error::b",
                ".git/hooks/post-checkout",
                ".appfeed-pull/state.json",
                "APPFEE~1/state.json",
                "Index.json",
                "index.json.sig/a",
                "feed.json/a",
                "releases"
            })
    void aPathThatIsNotPlainIsNeitherAskedForNorWritten(String path) throws Exception {
        server.files = feed.publish(
                index -> index.withObject("/files").set(path, FeedJson.MAPPER.valueToTree(FileDigest.of(PAYLOAD))));

        assertThat(refused(Reason.PATH)).matches("[ -~]+");
        assertThat(server.paths()).containsExactly("index.json", "index.json.sig");
    }

    @Test
    void soIsThatOfAReleaseOrAChart() throws Exception {
        server.files = feed.publish(index -> ((ObjectNode) index.at("/apps/0/releases/0")).put("path", "../out"));
        refused(Reason.PATH);

        server.files = feed.app("x/../../../out", "chart", "1").publish();
        assertThat(refused(Reason.PATH)).contains("charts/x/../../../out-1.tgz");
    }

    @Test
    void onePathCannotHaveTwoDigests() throws Exception {
        server.files = feed.publish(index -> ((ObjectNode) index.at("/apps/0/releases/0")).put("path", "feed.json"));

        assertThat(refused(Reason.MALFORMED)).isEqualTo("the feed lists feed.json with two digests");
    }

    @Test
    void aLaterFormatIsNamedWhateverElseItChanges() throws Exception {
        server.files = feed.withIndex(server.files, "{\"format\":2,\"apps\":7}".getBytes(UTF_8));

        assertThat(refused(Reason.FORMAT)).isEqualTo("the feed has format 2, and this appfeed reads format 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "null", "[]", "{}", "{\"format\":1,\"format\":2}", "{\"format\":1,\"apps\":[]}"})
    void whatIsNoIndexIsMalformed(String json) throws Exception {
        server.files = feed.withIndex(server.files, json.getBytes(UTF_8));

        refused(Reason.MALFORMED);
    }

    @Test
    void aBrokenEntryOfAKnownKindIsNamed() throws Exception {
        server.files = feed.publish(index -> ((ObjectNode) index.at("/apps/1/releases/0")).remove("path"));

        assertThat(refused(Reason.MALFORMED))
                .isEqualTo(
                        "the entry of \"wiki\" in index.json cannot be read: \"releases[].path\" is missing or null");
    }

    @Test
    void noValueInAnyPlaceGivesAnUncheckedException() throws Exception {
        subscriber = subscriber.withKeys(List.of()).withLimits(QUICK.withRetries(1, QUICK.backOff()));
        JsonNode whole = FeedJson.MAPPER.readTree(server.files.get("index.json"));
        ((ObjectNode) whole).put("serial", 0).withObject("/files").remove(FeedKey.PATH);
        ((ObjectNode) whole.at("/apps/0"))
                .put("created", "2023-11-14T22:13:20Z")
                .putObject("withdrawn")
                .put("reason", "");
        ((ArrayNode) whole.get("apps")).remove(1);
        var places = new ArrayList<JsonPointer>();
        collect(whole, JsonPointer.empty(), places);
        var outcomes = new ArrayList<String>();

        for (JsonPointer place : places) {
            for (JsonNode value : FeedJson.MAPPER.readTree("[null, -1, 1e99, \"\", [null], {\"a\":null}]")) {
                JsonNode index = whole.deepCopy();
                if (index.at(place.head()) instanceof ArrayNode list) {
                    list.set(place.last().getMatchingIndex(), value);
                } else {
                    ((ObjectNode) index.at(place.head())).set(place.last().getMatchingProperty(), value);
                }
                server.files.put("index.json", FeedJson.MAPPER.writeValueAsBytes(index));
                try {
                    outcomes.add(subscriber.pull().toJson());
                } catch (PullException e) {
                    outcomes.add(e.toJson());
                }
            }
        }

        assertThat(outcomes).hasSizeGreaterThan(150).noneMatch(line -> line.contains("dev.appfeed"));
        assertThat(outcomes).anyMatch(line -> line.contains("\"errors\":0"));
    }

    private static void collect(JsonNode node, JsonPointer at, List<JsonPointer> places) {
        var children = new ArrayList<JsonPointer>();
        node.fieldNames()
                .forEachRemaining(name -> children.add(JsonPointer.empty().appendProperty(name)));
        if (node.isArray() && !node.isEmpty()) {
            children.add(JsonPointer.compile("/0"));
        }
        for (JsonPointer child : children) {
            places.add(at.append(child));
            collect(node.at(child), at.append(child), places);
        }
    }
}
