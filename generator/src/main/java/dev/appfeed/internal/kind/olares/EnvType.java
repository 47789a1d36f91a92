package dev.appfeed.internal.kind.olares;

import dev.appfeed.internal.kubernetes.Quantities;
import dev.appfeed.internal.model.Constraints;
import dev.appfeed.internal.model.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The types of Olares' variables, which accept what Go's parsers do. */
enum EnvType {
    STRING(Variable.Type.TEXT),
    PASSWORD(Variable.Type.PASSWORD),
    INT(Variable.Type.NUMBER),
    BOOL(Variable.Type.CHECKBOX),
    URL(Variable.Type.URL),
    IP(Variable.Type.TEXT),
    DOMAIN(Variable.Type.TEXT),
    EMAIL(Variable.Type.EMAIL),
    QUANTITY(Variable.Type.TEXT);

    static final List<String> LABELS =
            Arrays.stream(values()).map(EnvType::label).toList();

    private final Variable.Type control;

    EnvType(Variable.Type control) {
        this.control = control;
    }

    static EnvType withLabel(String label) {
        return valueOf(label.toUpperCase(Locale.ROOT));
    }

    Variable.Type control() {
        return control;
    }

    /** Null if any text will do. */
    Constraints.@Nullable Syntax syntax() {
        return switch (this) {
            case STRING, PASSWORD -> null;
            case INT -> syntax("a whole number", "1", GoSyntax::isInt);
            case BOOL -> syntax("true or false", "true", GoSyntax::isBool);
            case URL -> syntax("a URL or an absolute path", "https://example.org/placeholder", GoSyntax::isRequestUri);
            case IP -> syntax("an IP address", "192.0.2.1", GoSyntax::isIp);
            case DOMAIN -> syntax("a domain name in lower case", "placeholder.example.org", GoSyntax::isDomain);
            case EMAIL -> syntax("an email address", "placeholder@example.org", GoSyntax::isEmail);
            case QUANTITY ->
                syntax(
                        "a Kubernetes quantity",
                        "1Gi",
                        text -> Quantities.parse(text).isPresent());
        };
    }

    private Constraints.Syntax syntax(String noun, String example, Predicate<String> accepts) {
        return new Constraints.Syntax(label(), noun, example, accepts);
    }

    private String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
