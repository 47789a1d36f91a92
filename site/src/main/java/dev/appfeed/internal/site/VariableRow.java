package dev.appfeed.internal.site;

import dev.appfeed.feed.Release;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One variable in the list on an app's page. */
record VariableRow(Release.Variable variable, Translator translator) {
    private static final int MAX_OPTIONS = 12;

    /** How a variable's default is shown. */
    sealed interface Default {
        record Literal(String value) implements Default {}

        record Generated(String generator) implements Default {}

        record Described(MessageKey word) implements Default {}
    }

    /** Whether no page may show its value. */
    static boolean isSensitive(Release.Variable variable) {
        return variable.secret() || variable.type().equals("password");
    }

    Text label() {
        return translator.pick(variable.label()).orElse(translator.verbatim(variable.name()));
    }

    Optional<Text> description() {
        return translator.pick(variable.description());
    }

    MessageKey type() {
        return switch (variable.type()) {
            case "textarea" -> MessageKey.TYPE_TEXTAREA;
            case "password" -> MessageKey.TYPE_PASSWORD;
            case "checkbox" -> MessageKey.TYPE_CHECKBOX;
            case "number" -> MessageKey.TYPE_NUMBER;
            case "email" -> MessageKey.TYPE_EMAIL;
            case "url" -> MessageKey.TYPE_URL;
            default -> MessageKey.TYPE_TEXT;
        };
    }

    Optional<Default> defaultValue() {
        if (variable.generator() != null) {
            return Optional.of(new Default.Generated(variable.generator()));
        }
        return Optional.ofNullable(variable.defaultValue())
                .filter(literal -> !literal.isEmpty())
                .map(this::describe);
    }

    /** The options as one text, cut short because a list such as all time zones would fill the page. */
    String options() {
        List<String> shown = variable.options().stream()
                .limit(MAX_OPTIONS)
                .map(Release.Option::value)
                .toList();
        return String.join(", ", shown) + (shown.size() < variable.options().size() ? ", …" : "");
    }

    List<MessageKey> traits() {
        var traits = new ArrayList<MessageKey>();
        // An automatic value is never asked for and never changes, so "required" and "fixed" would add nothing.
        if (variable.auto()) {
            traits.add(MessageKey.AUTOMATIC);
        } else {
            if (variable.required()) {
                traits.add(MessageKey.REQUIRED);
            }
            if (variable.immutable()) {
                traits.add(MessageKey.FIXED);
            }
        }
        if (variable.secret()) {
            traits.add(MessageKey.SECRET);
        }
        if (variable.buildTime()) {
            traits.add(MessageKey.BUILD_TIME);
        }
        if (variable.revealOnce()) {
            traits.add(MessageKey.SHOWN_ONCE);
        }
        return traits;
    }

    private Default describe(String literal) {
        if (isSensitive(variable)) {
            return new Default.Described(MessageKey.HIDDEN);
        }
        if (type() == MessageKey.TYPE_CHECKBOX) {
            return new Default.Described(Boolean.parseBoolean(literal) ? MessageKey.TICKED : MessageKey.UNTICKED);
        }
        return new Default.Literal(literal);
    }
}
