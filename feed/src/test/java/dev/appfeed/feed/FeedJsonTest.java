package dev.appfeed.feed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class FeedJsonTest {
    private static final String INDEX = """
            {"format":1,"serial":7,"title":{"en":"Apps","de":"Größe"},"description":{},"default_locale":"en",\
            "files":{"feed.json":{"size":2,"sha256":"ab"}},"apps":[{"name":"wiki","kind":"pod",\
            "display_name":{"en":"Wiki"},"description":{"en":"Notes."},"categories":["tools"],\
            "tags":[],"architectures":["amd64"],"latest":"1.10","releases":[{"version":"1.10",\
            "date":"2023-11-14T22:13:20Z","path":"releases/wiki/cd.json","size":3,"sha256":"cd"}]}]}""";

    @Test
    void anIndexIsWrittenAsItWasRead() throws IOException {
        Index index = FeedJson.readIndex(INDEX.getBytes(UTF_8));

        assertThat(index.apps().get(0).created()).isNull();
        assertThat(index.apps().get(0).releases().get(0).date()).isEqualTo(Instant.ofEpochSecond(1_700_000_000));
        assertThat(new String(FeedJson.write(index), UTF_8)).isEqualTo(INDEX);
    }

    @Test
    void fieldsOfALaterReleaseArePassedOver() throws IOException {
        String later = INDEX.replace("\"kind\"", "\"stars\":{\"count\":5},\"kind\"");

        assertThat(FeedJson.readIndex(later.getBytes(UTF_8))).isEqualTo(FeedJson.readIndex(INDEX.getBytes(UTF_8)));
    }

    @Test
    void anAbsentListIsAnEmptyOne() throws IOException {
        Index index = FeedJson.readIndex(INDEX.replace("\"tags\":[],", "").getBytes(UTF_8));

        assertThat(index.apps().get(0).tags()).isEmpty();
    }

    @Test
    void aBrokenDateIsAnIoException() {
        byte[] broken = INDEX.replace("2023-11-14T22:13:20Z", "yesterday").getBytes(UTF_8);

        assertThatIOException().isThrownBy(() -> FeedJson.readIndex(broken)).withMessageContaining("yesterday");
    }
}
