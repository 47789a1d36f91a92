package dev.appfeed.internal.kind.olares;

import java.util.function.Function;
import java.util.stream.Stream;

/** Something as the administrator gets it, and as other users do. They differ only if the manifest is a template. */
record Views<T>(T admin, T user) {
    static <T> Views<T> same(T both) {
        return new Views<>(both, both);
    }

    boolean differ() {
        return !admin.equals(user);
    }

    Stream<T> both() {
        return differ() ? Stream.of(admin, user) : Stream.of(admin);
    }

    <R> Views<R> map(Function<T, R> function) {
        return differ() ? new Views<>(function.apply(admin), function.apply(user)) : same(function.apply(admin));
    }
}
