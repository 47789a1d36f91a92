package dev.appfeed.feed;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The public half of the Ed25519 key that signs a feed. */
public final class FeedKey {
    /** Where a signed feed shows its key. Whoever can alter the feed can alter that copy, so get yours another way. */
    public static final String PATH = "appfeed.pub";

    static final int SIGNATURE_BYTES = 64;

    private static final int LARGEST_FILE = 1 << 20;
    private static final String ALGORITHM = "Ed25519";
    private static final Pattern PEM = Pattern.compile("-----BEGIN PUBLIC KEY-----([^-]*)-----END PUBLIC KEY-----");

    private final PublicKey key;

    private FeedKey(PublicKey key) {
        this.key = key;
    }

    /**
     * Reads a key as {@code appfeed keygen} and {@code openssl pkey -pubout} write it.
     *
     * @throws IllegalArgumentException with a message for the user, if it is anything else
     */
    public static FeedKey parse(String pem) {
        Matcher block = PEM.matcher(pem);
        if (!block.find()) {
            throw new IllegalArgumentException(
                    pem.contains("PRIVATE KEY")
                            ? "this is a private key; use the public one, appfeed.pub"
                            : "this is not a public key in PEM form, which starts with -----BEGIN PUBLIC KEY-----");
        }
        try {
            var encoded = new X509EncodedKeySpec(Base64.getMimeDecoder().decode(block.group(1)));
            PublicKey key = KeyFactory.getInstance(ALGORITHM).generatePublic(encoded);
            // Only this finds a point that is not on the curve.
            Signature.getInstance(ALGORITHM).initVerify(key);
            return new FeedKey(key);
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new IllegalArgumentException("this public key is damaged, or is not an Ed25519 key", e);
        }
    }

    /** Reads each key in a file, which has at least one. It may be in UTF-8 or UTF-16, with any line ends. */
    public static List<FeedKey> readAll(Path file) throws PullException {
        try (InputStream content = Files.newInputStream(file)) {
            // PEM is ASCII, so without its zero bytes UTF-16 of either order is the same text.
            String text = new String(content.readNBytes(LARGEST_FILE), US_ASCII).replace("\0", "");
            List<FeedKey> keys = PEM.matcher(text)
                    .results()
                    .map(block -> parse(block.group()))
                    .toList();
            return keys.isEmpty() ? List.of(parse(text)) : keys;
        } catch (IOException e) {
            throw new PullException(
                    PullException.Reason.KEY,
                    "cannot read the key " + shown(file) + ": "
                            + (Files.exists(file) ? Messages.cause(e) : "there is no such file"),
                    e);
        } catch (IllegalArgumentException e) {
            throw new PullException(PullException.Reason.KEY, file + ": " + e.getMessage(), e);
        }
    }

    /** A key that was given in place of its file's name may be the private one. */
    private static String shown(Path file) {
        return file.toString().contains("-----BEGIN") ? "(its text was given in place of a file)" : file.toString();
    }

    public boolean verifies(byte[] content, byte[] signature) {
        try {
            Signature verifier = Signature.getInstance(ALGORITHM);
            verifier.initVerify(key);
            verifier.update(content);
            // Some JDKs overlook bytes after the 64th.
            return signature.length == SIGNATURE_BYTES && verifier.verify(signature);
        } catch (GeneralSecurityException malformedSignature) {
            return false;
        }
    }

    public String toPem() {
        return "-----BEGIN PUBLIC KEY-----\n" + new String(Base64.getEncoder().encode(key.getEncoded()), US_ASCII)
                + "\n-----END PUBLIC KEY-----\n";
    }

    /** The SHA-256 of the key's DER form in hex, as {@code openssl pkey -pubin -outform DER | sha256sum} gives it. */
    public String fingerprint() {
        return FileDigest.of(key.getEncoded()).sha256();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FeedKey that && Arrays.equals(key.getEncoded(), that.key.getEncoded());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(key.getEncoded());
    }
}
