package dev.appfeed.internal.model;

import dev.appfeed.internal.syntax.yaml.Scalar;
import org.jspecify.annotations.Nullable;

/** Where a variable's value comes from when nobody gives one. */
public sealed interface Default {
    /** The scalar in the description, if there is one. */
    @Nullable
    Scalar written();

    /** No default: the key is absent, null or empty. */
    record None(@Nullable Scalar written) implements Default {}

    /** A fixed value; {@code text} is what one would type into a form to get it. */
    record Literal(String text, Scalar written) implements Default {}

    /** A value that is made at installation. */
    sealed interface Generator extends Default {
        @Override
        Scalar written();
    }

    /** So many random hexadecimal digits. */
    record RandomHex(int digits, Scalar written) implements Generator {}

    /** A fact about the device, by its dotted path. */
    record DeviceAttribute(String path, Scalar written) implements Generator {}
}
