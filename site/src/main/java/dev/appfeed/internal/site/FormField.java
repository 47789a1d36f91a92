package dev.appfeed.internal.site;

import dev.appfeed.feed.Release;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One variable of the install form.
 *
 * @param fromEnv the environment variable that holds it, if it must stay out of the instance's file
 */
record FormField(
        String id,
        Release.Variable variable,
        AppSource.VariableFacts facts,
        @Nullable String fromEnv) {
    /** A number control drops any other spelling. */
    private static final Pattern HTML_NUMBER = Pattern.compile("(-?\\d+(\\.\\d+)?)?");

    enum Control {
        INPUT,
        TEXTAREA,
        CHECKBOX,
        SELECT,
        CHECKBOXES
    }

    static boolean isFromDevice(Release.Variable variable) {
        return variable.generator() != null && variable.generator().startsWith("get_device_attribute");
    }

    Control control() {
        boolean multiLine = variable.type().equals("textarea") || initial().contains("\n");
        if (fromEnv == null) {
            if (isToggle() && variable.generator() == null) {
                return Control.CHECKBOX;
            }
            if (hasClosedOptions()) {
                return variable.separator() == null ? Control.SELECT : Control.CHECKBOXES;
            }
        }
        return multiLine ? Control.TEXTAREA : Control.INPUT;
    }

    String inputType() {
        if (fromEnv != null) {
            return "password";
        }
        return switch (variable.type()) {
            case "number" -> HTML_NUMBER.matcher(initial()).matches() ? "number" : "text";
            case "email", "url" -> variable.type();
            default -> "text";
        };
    }

    /** The default, where a page may show it. */
    String initial() {
        return fromEnv != null ? "" : Objects.requireNonNullElse(variable.defaultValue(), "");
    }

    boolean hasDefault() {
        return variable.generator() != null
                || !Objects.requireNonNullElse(variable.defaultValue(), "").isEmpty();
    }

    /** Whether an instance is invalid unless it gives a value. */
    boolean mustBeGiven() {
        return variable.required() && !hasDefault();
    }

    /** Whether leaving the control empty leaves the variable to its default. */
    boolean emptyTakesDefault() {
        return hasDefault() && (variable.generator() != null || facts.emptyTakesDefault());
    }

    boolean showsRequired() {
        return variable.required() && !emptyTakesDefault() && (fromEnv == null || mustBeGiven());
    }

    boolean hasClosedOptions() {
        return !variable.options().isEmpty() && variable.remoteOptions() == null;
    }

    /** Whether a list needs an entry for the initial value, which is empty or none of the options. */
    boolean initialIsNoOption() {
        return variable.options().stream().noneMatch(option -> option.value().equals(initial()));
    }

    boolean isChosen(Release.Option option) {
        String separator = variable.separator();
        return separator == null
                ? option.value().equals(initial())
                : List.of(initial().split(Pattern.quote(separator), -1)).contains(option.value());
    }

    static String title(Release.Option option) {
        return option.title() == null || option.title().isBlank() ? option.value() : option.title();
    }

    /** What a checkbox stands for. */
    String spelling(boolean ticked) {
        return "toggle".equals(variable.syntax()) ? (ticked ? "on" : "off") : String.valueOf(ticked);
    }

    Optional<MessageKey> emptyHint() {
        if (variable.generator() == null) {
            return fromEnv != null && hasDefault() ? Optional.of(MessageKey.EMPTY_DEFAULT) : Optional.empty();
        }
        return Optional.of(isFromDevice(variable) ? MessageKey.EMPTY_FROM_DEVICE : MessageKey.EMPTY_GENERATED);
    }

    boolean hasUncheckedRegexp() {
        return variable.regexp() != null && facts.regexpTree() == null;
    }

    /** The error message for a value of the wrong type. */
    String typeError(Translator translator) {
        MessageKey word = switch (Objects.requireNonNullElse(variable.syntax(), variable.type())) {
            case "number" -> MessageKey.ERROR_NUMBER;
            case "int", "integer" -> MessageKey.ERROR_INTEGER;
            case "node-port" -> MessageKey.ERROR_NODE_PORT;
            case "email" -> MessageKey.ERROR_EMAIL;
            case "url" -> MessageKey.ERROR_URL;
            case "ip" -> MessageKey.ERROR_IP;
            case "domain" -> MessageKey.ERROR_DOMAIN;
            case "quantity" -> MessageKey.ERROR_QUANTITY;
            case "checkbox", "bool", "boolean" -> MessageKey.ERROR_BOOLEAN;
            default -> MessageKey.ERROR_OPTION;
        };
        return translator.plain(word)
                + (facts.least() == null
                        ? ""
                        : " "
                                + translator
                                        .plain(MessageKey.ERROR_LEAST)
                                        .replace("{0}", facts.least().toString()))
                + (facts.most() == null
                        ? ""
                        : " "
                                + translator
                                        .plain(MessageKey.ERROR_MOST)
                                        .replace("{0}", facts.most().toString()));
    }

    private boolean isToggle() {
        return "toggle".equals(variable.syntax())
                || (variable.type().equals("checkbox") && variable.options().isEmpty());
    }
}
