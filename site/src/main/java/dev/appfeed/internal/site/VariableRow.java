package dev.appfeed.internal.site;

import dev.appfeed.feed.Release;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One variable, as a reader is told of it. */
record VariableRow(Release.Variable variable, Wording wording) {
    private static final int MAX_OPTIONS = 12;

    /** What is said of a default. */
    sealed interface Default {
        record Literal(String value) implements Default {}

        record Generated(String generator) implements Default {}

        record Described(Word word) implements Default {}
    }

    /** Whether no page may show its value. */
    static boolean isSensitive(Release.Variable variable) {
        return variable.secret() || variable.type().equals("password");
    }

    Text label() {
        return wording.pick(variable.label()).orElse(wording.verbatim(variable.name()));
    }

    Optional<Text> description() {
        return wording.pick(variable.description());
    }

    Word type() {
        return switch (variable.type()) {
            case "textarea" -> Word.TYPE_TEXTAREA;
            case "password" -> Word.TYPE_PASSWORD;
            case "checkbox" -> Word.TYPE_CHECKBOX;
            case "number" -> Word.TYPE_NUMBER;
            case "email" -> Word.TYPE_EMAIL;
            case "url" -> Word.TYPE_URL;
            default -> Word.TYPE_TEXT;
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

    /** A list of every time zone would drown the page. */
    String options() {
        List<String> shown = variable.options().stream()
                .limit(MAX_OPTIONS)
                .map(Release.Option::value)
                .toList();
        return String.join(", ", shown) + (shown.size() < variable.options().size() ? ", …" : "");
    }

    List<Word> traits() {
        var traits = new ArrayList<Word>();
        // An automatic value is never asked for and never changes, so "required" and "fixed" would add nothing.
        if (variable.auto()) {
            traits.add(Word.AUTOMATIC);
        } else {
            if (variable.required()) {
                traits.add(Word.REQUIRED);
            }
            if (variable.immutable()) {
                traits.add(Word.FIXED);
            }
        }
        if (variable.secret()) {
            traits.add(Word.SECRET);
        }
        if (variable.buildTime()) {
            traits.add(Word.BUILD_TIME);
        }
        if (variable.revealOnce()) {
            traits.add(Word.SHOWN_ONCE);
        }
        return traits;
    }

    private Default describe(String literal) {
        if (isSensitive(variable)) {
            return new Default.Described(Word.HIDDEN);
        }
        if (type() == Word.TYPE_CHECKBOX) {
            return new Default.Described(Boolean.parseBoolean(literal) ? Word.TICKED : Word.UNTICKED);
        }
        return new Default.Literal(literal);
    }
}
