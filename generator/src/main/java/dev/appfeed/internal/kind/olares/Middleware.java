package dev.appfeed.internal.kind.olares;

import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.syntax.yaml.Field;
import dev.appfeed.internal.syntax.yaml.Fields;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An app's request for a database or a queue.
 *
 * @param username null for Redis, which has none
 * @param password null if Olares is to make one
 * @param names of its databases, buckets and so on
 * @param references the NATS subjects of other apps that it uses
 */
record Middleware(
        MiddlewareKind kind,
        @Nullable String username,
        @Nullable String password,
        List<String> names,
        List<String> references,
        Span at) {

    static List<Middleware> read(Fields document) {
        return document.map("middleware").stream()
                .flatMap(section -> Arrays.stream(MiddlewareKind.values())
                        .flatMap(kind -> section.map(kind.key()).map(request -> read(kind, request)).stream()))
                .toList();
    }

    private static Middleware read(MiddlewareKind kind, Fields request) {
        String password =
                FieldChecks.given(request, "password").flatMap(Field::text).orElse(null);
        if (kind == MiddlewareKind.REDIS) {
            return new Middleware(
                    kind,
                    null,
                    password,
                    FieldChecks.text(request, "namespace", "myapp").stream().toList(),
                    List.of(),
                    request.at());
        }
        if (kind == MiddlewareKind.POSTGRES || kind == MiddlewareKind.MONGODB) {
            FieldChecks.someItems(request, kind.collection(), "[{name: myapp}]");
        }
        return new Middleware(
                kind,
                FieldChecks.text(request, "username", "myapp").orElse(""),
                password,
                names(request, kind.collection()),
                FieldChecks.maps(request, "refs").stream()
                        .flatMap(reference -> names(reference, "subjects").stream())
                        .toList(),
                request.at());
    }

    private static List<String> names(Fields owner, String key) {
        return FieldChecks.maps(owner, key).stream()
                .flatMap(item -> FieldChecks.text(item, "name", "myapp").stream())
                .toList();
    }
}
