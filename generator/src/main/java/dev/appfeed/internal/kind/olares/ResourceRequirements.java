package dev.appfeed.internal.kind.olares;

import dev.appfeed.feed.Release;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What an app says that it needs.
 *
 * @param mode the accelerator that this is for; null for the flat form
 * @param amounts by key, such as {@code requiredCpu}; without those that are invalid or left to Olares
 */
record ResourceRequirements(@Nullable String mode, Map<String, Amount> amounts) {
    /** A Kubernetes quantity. */
    record Amount(BigDecimal value, Scalar written) {}

    Optional<Amount> amount(String key) {
        return Optional.ofNullable(amounts.get(key));
    }

    Release.Requirements requirements() {
        return new Release.Requirements(bytes("requiredDisk"), bytes("requiredMemory"));
    }

    private @Nullable BigInteger bytes(String key) {
        return amount(key).map(amount -> amount.value().toBigInteger()).orElse(null);
    }
}
