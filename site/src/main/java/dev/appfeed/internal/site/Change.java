package dev.appfeed.internal.site;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One difference between two versions.
 *
 * @param verb {@link MessageKey#ADDED}, {@link MessageKey#REMOVED} or {@link MessageKey#CHANGED}
 * @param name which one of the subject; empty if an app has only one
 */
record Change(MessageKey verb, MessageKey subject, String name, List<Detail> details) {
    /** One property, on either side where it has a value. The label is null if the subject has no other. */
    record Detail(
            @Nullable MessageKey label,
            @Nullable Value before,
            @Nullable Value after) {}

    /** Something to compare and to show. */
    sealed interface Value {}

    record Code(String text) implements Value {}

    record Size(BigInteger bytes) implements Value {}

    record Translated(MessageKey word) implements Value {}

    /** A value that is compared, but never shown. */
    record Hidden(String text) implements Value {}
}
