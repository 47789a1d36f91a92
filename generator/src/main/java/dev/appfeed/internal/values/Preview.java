package dev.appfeed.internal.values;

import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Default;
import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.model.Variable.Trait;
import java.util.List;

/** The values of the built-in environment {@code preview}: defaults, and placeholders that never change. */
public final class Preview {
    public static final String ENVIRONMENT = "preview";

    private Preview() {}

    public static List<Setting> settings(App app) {
        return app.variables().stream().map(Preview::setting).toList();
    }

    /** A value of the variable's type that is plainly not a real one. */
    public static Setting placeholder(Variable variable) {
        String word = "placeholder-" + variable.name().replace('_', '-');
        String text = switch (variable.type()) {
            case CHECKBOX -> "true";
            case NUMBER -> "1";
            case EMAIL -> "placeholder@example.org";
            case URL -> "https://example.org/placeholder";
            case TEXT, TEXTAREA, PASSWORD ->
                variable.defaultValue() instanceof Default.RandomHex hex ? "0".repeat(hex.digits()) : word;
        };
        return new Setting(variable, text, true);
    }

    private static Setting setting(Variable variable) {
        if (variable.defaultValue() instanceof Default.Literal literal) {
            boolean usable = !variable.is(Trait.SECRET) && ValueSyntax.fits(variable.type(), literal.text());
            return usable ? new Setting(variable, literal.text(), false) : placeholder(variable);
        }
        boolean needsOne = variable.defaultValue() instanceof Default.Generator
                || variable.is(Trait.REQUIRED)
                || variable.type() == Variable.Type.NUMBER;
        return needsOne ? placeholder(variable) : new Setting(variable, "", false);
    }
}
