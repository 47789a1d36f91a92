package dev.appfeed.internal.values;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.internal.model.Instance;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The process's environment, and the values generated from it. Only {@code render} ever makes one of these. */
public final class Secrets {
    static final String SEED = "APPFEED_SECRET_SEED";

    private static final String HMAC = "HmacSHA256";

    private final Map<String, String> processEnvironment;

    public Secrets(Map<String, String> processEnvironment) {
        this.processEnvironment = processEnvironment;
    }

    Optional<String> lookUp(String name) {
        return Optional.ofNullable(processEnvironment.get(name));
    }

    boolean isSeeded() {
        return !processEnvironment.getOrDefault(SEED, "").isEmpty();
    }

    /** Installed passwords depend on this derivation, so it must never change. */
    String hex(int digits, Instance instance, String name) {
        var hex = new StringBuilder();
        for (int block = 0; hex.length() < digits; block++) {
            String message =
                    String.join("\0", instance.environment().name(), instance.name(), name, String.valueOf(block));
            hex.append(HexFormat.of().formatHex(isSeeded() ? derive(message) : random()));
        }
        return hex.substring(0, digits);
    }

    private byte[] derive(String message) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(new SecretKeySpec(lookUp(SEED).orElseThrow().getBytes(UTF_8), HMAC));
            return mac.doFinal(message.getBytes(UTF_8));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JVM has " + HMAC, e);
        }
    }

    private static byte[] random() {
        byte[] bytes = new byte[32];
        new SecureRandom().nextBytes(bytes);
        return bytes;
    }
}
