package dev.appfeed.feed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FeedKeyTest {
    private static final byte[] CONTENT = "{}".getBytes(UTF_8);

    private final TestFeed feed = new TestFeed();

    @TempDir
    Path temp;

    @Test
    void onlyItsOwnSignatureOfTheSameBytesVerifies() {
        byte[] signature = feed.sign(CONTENT);

        assertThat(feed.key().verifies(CONTENT, signature)).isTrue();
        assertThat(feed.key().verifies("{} ".getBytes(UTF_8), signature)).isFalse();
        assertThat(feed.key().verifies(CONTENT, Arrays.copyOf(signature, 65))).isFalse();
        assertThat(feed.key().verifies(CONTENT, new byte[0])).isFalse();
        assertThat(new TestFeed().key().verifies(CONTENT, signature)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileOfKeysReadsTheSameFromWindows(Charset charset) throws Exception {
        FeedKey next = new TestFeed().key();
        String text = "\uFEFF" + (feed.key().toPem() + "# the next\n" + next.toPem()).replace("\n", "\r\n");

        assertThat(FeedKey.readAll(Files.writeString(temp.resolve("keys"), text, charset)))
                .containsExactly(feed.key(), next);
    }

    @ParameterizedTest
    @CsvSource({
        "'', not a public key in PEM form",
        "-----BEGIN PRIVATE KEY-----hunter2-----END PRIVATE KEY-----, this is a private key",
        "-----BEGIN PUBLIC KEY-----hunter2-----END PUBLIC KEY-----, damaged",
        "-----BEGIN PUBLIC KEY----------END PUBLIC KEY-----, damaged"
    })
    void anythingElseIsNamedButNotShown(String text, String cause) throws IOException {
        Path file = Files.writeString(temp.resolve("key"), text);

        assertThatThrownBy(() -> FeedKey.readAll(file))
                .isInstanceOf(PullException.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining("hunter2");
    }

    @Test
    void aKeyInPlaceOfItsFileIsNotShown() {
        assertThatThrownBy(() -> FeedKey.readAll(temp.resolve("-----BEGIN PRIVATE KEY-----hunter2")))
                .hasMessageContaining("in place of a file")
                .hasMessageNotContaining("hunter2");
    }

    @Test
    void agreesWithOpenssl() throws Exception {
        assumeTrue(shell("openssl version | grep -q '^OpenSSL [3-9]'") == 0, "needs OpenSSL 3");
        Files.write(temp.resolve("index.json"), CONTENT);
        Files.writeString(temp.resolve("ours.pub"), feed.key().toPem());
        Files.write(temp.resolve("ours.sig"), feed.sign(CONTENT));

        assertThat(shell("""
                openssl pkeyutl -verify -rawin -pubin -inkey ours.pub -in index.json -sigfile ours.sig
                openssl genpkey -algorithm ed25519 -out key
                openssl pkey -in key -pubout -out pub
                openssl pkey -pubin -in pub -outform DER -out der
                openssl pkeyutl -sign -rawin -inkey key -in index.json -out sig
                openssl genpkey -algorithm ed448 | openssl pkey -pubout -out ed448.pub
                """)).isZero();

        FeedKey key = FeedKey.readAll(temp.resolve("pub")).get(0);
        assertThat(key.verifies(CONTENT, Files.readAllBytes(temp.resolve("sig"))))
                .isTrue();
        assertThat(temp.resolve("pub")).hasContent(key.toPem());
        assertThat(key.fingerprint())
                .isEqualTo(FileDigest.ofFile(temp.resolve("der")).sha256());
        assertThatThrownBy(() -> FeedKey.readAll(temp.resolve("ed448.pub"))).hasMessageContaining("not an Ed25519 key");
    }

    private int shell(String script) throws IOException, InterruptedException {
        return new ProcessBuilder("sh", "-ec", script)
                .directory(temp.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
    }
}
