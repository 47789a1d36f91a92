package dev.appfeed.internal.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.feed.FeedKey;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.interfaces.EdECPrivateKey;
import java.security.spec.NamedParameterSpec;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An Ed25519 key pair. Its error messages never quote the key. */
public final class SigningKey {
    private static final String ALGORITHM = "Ed25519";
    private static final Pattern PEM = Pattern.compile("-----BEGIN PRIVATE KEY-----([^-]*)-----END PRIVATE KEY-----");

    private final KeyPair pair;

    private SigningKey(KeyPair pair) {
        this.pair = pair;
    }

    static SigningKey generate() {
        return generate(new SecureRandom());
    }

    /**
     * Reads PKCS #8 in PEM form, or only its base64, which is one line and so can be a masked CI variable.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    static SigningKey parse(String text) {
        // Forms and shells turn line breaks into spaces or into a backslash and an n.
        Matcher block = PEM.matcher(text.replace("\\n", "\n"));
        String base64 = block.find() ? block.group(1) : text;
        try {
            var encoded = new PKCS8EncodedKeySpec(Base64.getDecoder().decode(base64.replaceAll("\\s", "")));
            var key = (EdECPrivateKey) KeyFactory.getInstance(ALGORITHM).generatePrivate(encoded);
            return generate(replaying(key.getBytes().orElseThrow()));
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new IllegalArgumentException(whatItIs(text), e);
        }
    }

    private static String whatItIs(String text) {
        if (text.contains("PUBLIC KEY")) {
            return "this is a public key, which cannot sign";
        }
        if (text.contains("ENCRYPTED")) {
            return "this key is locked with a passphrase";
        }
        return text.contains("OPENSSH") ? "this is an SSH key" : "this is not an Ed25519 private key in PEM form";
    }

    private static SigningKey generate(SecureRandom source) {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance(ALGORITHM);
            generator.initialize(NamedParameterSpec.ED25519, source);
            return new SigningKey(generator.generateKeyPair());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JDK since 15 has Ed25519", e);
        }
    }

    /** The JDK derives a public key only while it generates a pair, from 32 random bytes that are the private key. */
    private static SecureRandom replaying(byte[] seed) {
        return new SecureRandom() {
            @Override
            public void nextBytes(byte[] bytes) {
                System.arraycopy(seed, 0, bytes, 0, bytes.length);
            }
        };
    }

    FeedKey publicKey() {
        return FeedKey.parse(pem("PUBLIC", pair.getPublic().getEncoded()));
    }

    String toPem() {
        return pem("PRIVATE", pair.getPrivate().getEncoded());
    }

    boolean isIn(byte[] file) {
        return new String(file, UTF_8)
                .contains(Base64.getEncoder().encodeToString(pair.getPrivate().getEncoded()));
    }

    byte[] sign(byte[] content) {
        try {
            Signature signer = Signature.getInstance(ALGORITHM);
            signer.initSign(pair.getPrivate());
            signer.update(content);
            return signer.sign();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("The key was generated for this algorithm", e);
        }
    }

    private static String pem(String half, byte[] der) {
        return "-----BEGIN " + half + " KEY-----\n" + Base64.getEncoder().encodeToString(der) + "\n-----END " + half
                + " KEY-----\n";
    }
}
