package dev.appfeed.internal.jinja.python;

import dev.appfeed.internal.jinja.python.Strings.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The methods of text. */
final class StrMethods {
    private static final Set<String> NAMES = Set.of("""
            capitalize casefold center count encode endswith expandtabs find format format_map index isalnum isalpha \
            isascii isdecimal isdigit isidentifier islower isnumeric isprintable isspace istitle isupper join ljust \
            lower lstrip maketrans partition removeprefix removesuffix replace rfind rindex rjust rpartition rsplit \
            rstrip split splitlines startswith strip swapcase title translate upper zfill""".split(" "));

    private final String text;
    private final Call call;
    private final Budget budget;

    private StrMethods(PyStr receiver, Call call) {
        this.text = receiver.str(call.budget());
        this.call = call;
        this.budget = call.budget();
    }

    static @Nullable PyObject find(PyStr receiver, String name) {
        PyStr plain = PyStr.of(receiver.plain("methods"));
        return NAMES.contains(name) ? new PyFunction(name, call -> new StrMethods(plain, call).invoke()) : null;
    }

    private PyObject invoke() {
        return switch (call.name()) {
            case "upper" -> changeCase(LetterCase.UPPER);
            case "lower" -> changeCase(LetterCase.LOWER);
            case "capitalize" -> changeCase(LetterCase.CAPITALIZE);
            case "title" -> changeCase(LetterCase.TITLE);
            case "swapcase" -> changeCase(LetterCase.SWAPCASE);
            case "strip" -> strip(Side.BOTH);
            case "lstrip" -> strip(Side.LEFT);
            case "rstrip" -> strip(Side.RIGHT);
            case "removeprefix" -> remove(Side.LEFT);
            case "removesuffix" -> remove(Side.RIGHT);
            case "center" -> pad(Side.BOTH);
            case "ljust" -> pad(Side.RIGHT);
            case "rjust" -> pad(Side.LEFT);
            case "zfill" -> zeroFill();
            case "split" -> split(Side.LEFT);
            case "rsplit" -> split(Side.RIGHT);
            case "splitlines" ->
                list(Splitter.lines(text, call.bind(0, "keepends").integer(0, 0) != 0, budget));
            case "partition" -> partition(Side.LEFT);
            case "rpartition" -> partition(Side.RIGHT);
            case "join" -> join();
            case "replace" -> replace();
            case "format" -> BraceFormat.apply(text, call);
            case "startswith" -> new StrSearch(text, call).hasAffix(Side.LEFT);
            case "endswith" -> new StrSearch(text, call).hasAffix(Side.RIGHT);
            case "find" -> new StrSearch(text, call).find(Side.LEFT);
            case "rfind" -> new StrSearch(text, call).find(Side.RIGHT);
            case "index" -> new StrSearch(text, call).index(Side.LEFT);
            case "rindex" -> new StrSearch(text, call).index(Side.RIGHT);
            case "count" -> new StrSearch(text, call).count();
            case "isalnum" -> consistsOf(Characters::isAlphanumeric);
            case "isalpha" -> consistsOf(Character::isLetter);
            case "isdecimal" -> consistsOf(Character::isDigit);
            case "isdigit", "isnumeric" -> consistsOf(this::isDigit);
            case "isspace" -> consistsOf(Characters::isSpace);
            case "isascii" -> answer(text.chars().allMatch(c -> c < 0x80));
            case "islower" -> answer(LetterCase.isLower(text));
            case "isupper" -> answer(LetterCase.isUpper(text));
            default -> throw PyFunction.unsupportedMethod(call.name(), PyStr.EMPTY);
        };
    }

    private PyStr changeCase(LetterCase letterCase) {
        call.requireNoArguments();
        return PyStr.of(letterCase.apply(text, budget));
    }

    private PyStr strip(Side side) {
        return PyStr.of(Strings.strip(text, call.bindPositional(0, 1).textOrNull(0), side, budget));
    }

    private PyStr remove(Side side) {
        String affix = call.bindPositional(1, 1).text(0);
        int start = side == Side.LEFT && text.startsWith(affix) ? affix.length() : 0;
        int end = text.length() - (side == Side.RIGHT && text.endsWith(affix) ? affix.length() : 0);
        return new TextBuilder(budget).append(text, start, end).build();
    }

    private PyStr pad(Side side) {
        Arguments arguments = call.bindPositional(1, 2);
        String fill = arguments.text(1, " ");
        if (Strings.length(fill) != 1) {
            throw PyError.value(call.subject() + " needs exactly one character to fill with");
        }
        return PyStr.of(Strings.pad(text, arguments.integer(0), fill, side, budget));
    }

    private PyStr zeroFill() {
        int width = call.bindPositional(1, 1).integer(0);
        int sign = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        return PyStr.of(
                text.substring(0, sign) + Strings.pad(text.substring(sign), width - sign, "0", Side.LEFT, budget));
    }

    private PyList split(Side from) {
        Arguments arguments = call.bind(0, "sep", "maxsplit");
        return list(cut(from, arguments.textOrNull(0), arguments.integer(1, -1)));
    }

    private PyTuple partition(Side from) {
        Arguments arguments = call.bindPositional(1, 1);
        List<String> parts = cut(from, arguments.text(0), 1);
        PyStr first = PyStr.of(parts.get(0));
        if (parts.size() == 2) {
            return PyTuple.of(first, arguments.get(0), PyStr.of(parts.get(1)));
        }
        return from == Side.LEFT
                ? PyTuple.of(first, PyStr.EMPTY, PyStr.EMPTY)
                : PyTuple.of(PyStr.EMPTY, PyStr.EMPTY, first);
    }

    private List<String> cut(Side from, @Nullable String separator, int limit) {
        return from == Side.LEFT
                ? Splitter.split(text, separator, limit, budget)
                : Splitter.splitFromEnd(text, separator, limit, budget);
    }

    private PyStr join() {
        Cursor items = PyIterable.from(call.onlyArgument()).iterate(budget);
        return PyStr.of(Strings.join(text, items, StrMethods::joinable, budget));
    }

    private static String joinable(PyObject item) {
        if (item instanceof PyStr part) {
            return part.value();
        }
        throw PyError.type("the method `join` needs items of text, not " + item.typeName())
                .withHint("the filter takes any items: `items | join(\",\")`");
    }

    private PyStr replace() {
        Arguments arguments = call.bindPositional(2, 3);
        return PyStr.of(Strings.replace(text, arguments.text(0), arguments.text(1), arguments.integer(2, -1), budget));
    }

    /** Java does not tell which superscripts, fractions and ideographs Python counts. */
    private boolean isDigit(int c) {
        if (Characters.isOtherNumber(c) || (call.name().equals("isnumeric") && Character.isIdeographic(c))) {
            throw PyError.unsupported(call.subject() + " on numerals that are not decimal digits")
                    .withHint("use `isdecimal()`");
        }
        return Character.isDigit(c);
    }

    private PyBool consistsOf(IntPredicate characterClass) {
        return answer(
                !text.isEmpty() && text.codePoints().map(Characters::known).allMatch(characterClass));
    }

    private PyBool answer(boolean value) {
        call.requireNoArguments();
        return PyBool.of(value);
    }

    private static PyList list(List<String> parts) {
        return new PyList(parts.stream().<PyObject>map(PyStr::of).collect(Collectors.toCollection(ArrayList::new)));
    }
}
