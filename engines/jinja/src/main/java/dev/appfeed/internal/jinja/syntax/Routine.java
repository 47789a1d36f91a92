package dev.appfeed.internal.jinja.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The parameters and body of a macro or a call block.
 *
 * @param implicit those of {@link #IMPLICIT_NAMES} that the body reads, which makes them parameters too
 */
public record Routine(List<Parameter> parameters, List<Statement> body, Set<String> implicit) {
    public static final String CALLER = "caller";
    public static final String VARARGS = "varargs";
    public static final String KWARGS = "kwargs";
    static final Set<String> IMPLICIT_NAMES = Set.of(CALLER, VARARGS, KWARGS);

    /** A parameter and its default. */
    public record Parameter(String name, @Nullable Expression fallback) {}

    static Routine of(List<Parameter> parameters, List<Statement> body) {
        Set<String> implicit = new HashSet<>();
        body.forEach(statement -> findImplicit(statement, implicit));
        parameters.forEach(parameter -> implicit.remove(parameter.name()));
        return new Routine(parameters, body, Set.copyOf(implicit));
    }

    private static void findImplicit(Node node, Set<String> found) {
        if (node instanceof Expression.Name name && IMPLICIT_NAMES.contains(name.name())) {
            found.add(name.name());
        } else if (!(node instanceof Statement.Block)) {
            node.children().forEach(child -> findImplicit(child, found));
        }
    }

    public List<Expression> fallbacks() {
        return parameters.stream()
                .map(Parameter::fallback)
                .filter(Objects::nonNull)
                .toList();
    }
}
