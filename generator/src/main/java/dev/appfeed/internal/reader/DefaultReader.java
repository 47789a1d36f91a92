package dev.appfeed.internal.reader;

import dev.appfeed.internal.model.Default;
import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Field;
import dev.appfeed.internal.syntax.yaml.Fields;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a variable's {@code default}: a literal or a generator. */
final class DefaultReader {
    private static final Pattern CALL = Pattern.compile("([A-Za-z_]\\w*)\\((.*)\\)");
    private static final String RANDOM_HEX = "random_hex";
    private static final String DEVICE_ATTRIBUTE = "get_device_attribute";
    private static final int MAX_DIGITS = 65_536;

    private DefaultReader() {}

    /** Empty after reporting that it cannot be read. */
    static Optional<Default> read(Fields options, Variable.Type type) {
        Optional<Field> written = options.written("default");
        if (written.isEmpty()) {
            return Optional.of(new Default.None(null));
        }
        Field field = written.get();
        if (field.value() instanceof Scalar scalar
                && (scalar.isNull() || scalar.text().isEmpty())) {
            return Optional.of(new Default.None(scalar));
        }
        return field.scalar().flatMap(scalar -> {
            Matcher call = CALL.matcher(scalar.text());
            return call.matches()
                    ? generator(call.group(1), call.group(2).strip(), scalar, field)
                    : Optional.of(literal(scalar, type, field));
        });
    }

    private static Optional<Default> generator(String name, String argument, Scalar written, Field field) {
        switch (name) {
            case RANDOM_HEX -> {
                int digits = argument.matches("\\d{1,9}") ? Integer.parseInt(argument) : 0;
                if (digits >= 1 && digits <= MAX_DIGITS) {
                    return Optional.of(new Default.RandomHex(digits, written));
                }
                field.report(
                        Rule.VARIABLE_GENERATOR,
                        name + " needs a number of digits from 1 to " + MAX_DIGITS,
                        "write it like random_hex(32)");
            }
            case DEVICE_ATTRIBUTE -> {
                if (argument.matches("[\\w.-]+") && !("." + argument + ".").contains("..")) {
                    return Optional.of(new Default.DeviceAttribute(argument, written));
                }
                field.report(
                        Rule.VARIABLE_GENERATOR,
                        name + " needs the name of an attribute, with dots for a nested one and no quotes",
                        "write it like get_device_attribute(device_id)");
            }
            default -> {
                List<String> known = List.of(RANDOM_HEX, DEVICE_ATTRIBUTE);
                field.report(
                        Rule.VARIABLE_UNKNOWN_GENERATOR,
                        Messages.quoted(name) + " is not a generator, so the default is this very text",
                        Messages.suggest(name, known, "for a generated value, use " + Messages.oneOf(known)));
                return Optional.of(new Default.Literal(written.text(), written));
            }
        }
        return Optional.empty();
    }

    private static Default literal(Scalar written, Variable.Type type, Field field) {
        if (type == Variable.Type.NUMBER
                && written.number().isPresent()
                && written.text().matches("[-+]?0[\\dbx].*|.*[_:].*")) {
            if (!written.text().contains(".") || written.text().contains(":")) {
                field.report(
                        Rule.VARIABLE_AMBIGUOUS_DEFAULT,
                        "YAML reads " + written.text() + " as the number " + written.canonicalText(),
                        "write " + written.canonicalText() + " if you mean that; to keep the digits, use `type: text`");
            }
            return new Default.Literal(written.canonicalText(), written);
        }
        return new Default.Literal(written.text(), written);
    }
}
