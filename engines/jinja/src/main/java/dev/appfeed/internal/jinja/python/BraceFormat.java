package dev.appfeed.internal.jinja.python;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The method {@code format} of text. */
final class BraceFormat {
    private static final Pattern PART = Pattern.compile(
            "\\{\\{|}}|\\{(?<name>[^{}!:]*+)(?:!(?<conversion>[^{}]))?(?::(?<spec>[^{}]*+))?(?<close>[{}])|[{}]");

    private final Call call;
    private int automaticFields;
    private boolean numbered;

    private BraceFormat(Call call) {
        this.call = call;
    }

    static PyStr apply(String format, Call call) {
        BraceFormat fields = new BraceFormat(call);
        TextBuilder out = new TextBuilder(call.budget());
        Matcher part = PART.matcher(format);
        int copied = 0;
        while (part.find()) {
            out.append(format, copied, part.start()).append(fields.replacement(part));
            copied = part.end();
        }
        return out.append(format, copied, format.length()).build();
    }

    private String replacement(Matcher part) {
        Budget budget = call.budget();
        budget.spend(8);
        if (part.group("name") == null) {
            if (part.group().length() == 1) {
                throw PyError.value("the format has a brace that belongs to no valid field")
                        .withHint("double a brace to print it");
            }
            return part.group().substring(1);
        }
        if (part.group("close").equals("{")) {
            throw PyError.unsupported("a format field inside another");
        }
        PyObject value = argument(part.group("name"));
        PyObject converted = switch (Objects.requireNonNullElse(part.group("conversion"), "")) {
            case "" -> value;
            case "s" -> PyStr.of(value.str(budget));
            case "r" -> PyStr.of(value.repr(budget));
            default -> throw PyError.unsupported("format conversions other than `!s` and `!r`");
        };
        String spec = part.group("spec");
        return spec == null || spec.isEmpty()
                ? converted.str(budget)
                : FormatSpec.parse(spec).apply(converted, budget);
    }

    private PyObject argument(String name) {
        if (name.contains(".") || name.contains("[")) {
            throw PyError.unsupported("attributes and items in a format field").withHint("pass the item itself");
        }
        PyObject value = name.codePoints().allMatch(Character::isDigit)
                ? positional(name)
                : call.keywords().get(name);
        if (value == null) {
            throw PyError.value("the format has a field that is given no value");
        }
        return value;
    }

    private @Nullable PyObject positional(String number) {
        int index = number.isEmpty() ? automaticFields++ : Numeral.size(number);
        numbered |= !number.isEmpty();
        if (numbered && automaticFields > 0) {
            throw PyError.value("the format mixes numbered fields with empty ones");
        }
        return index < call.positional().size() ? call.positional().get(index) : null;
    }
}
