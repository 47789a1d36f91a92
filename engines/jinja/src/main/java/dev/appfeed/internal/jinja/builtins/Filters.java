package dev.appfeed.internal.jinja.builtins;

import dev.appfeed.internal.jinja.python.Arguments;
import dev.appfeed.internal.jinja.python.Call;
import dev.appfeed.internal.jinja.python.Comparison;
import dev.appfeed.internal.jinja.python.LetterCase;
import dev.appfeed.internal.jinja.python.Lookup;
import dev.appfeed.internal.jinja.python.PyError;
import dev.appfeed.internal.jinja.python.PyObject;
import dev.appfeed.internal.jinja.python.PyStr;
import dev.appfeed.internal.jinja.python.PyUndefined;
import java.util.List;

/** Finds a filter by its name. */
public final class Filters {
    public static final List<String> NAMES = List.of("""
            abs attr batch capitalize center count d default dictsort e escape filesizeformat first float forceescape \
            format groupby indent int items join last length list lower map max min pprint random reject rejectattr \
            replace reverse round safe select selectattr slice sort string striptags sum title tojson trim truncate \
            unique upper urlencode urlize wordcount wordwrap xmlattr""".split(" "));

    private Filters() {}

    /** Applies the filter that the call names. */
    public static PyObject apply(PyObject input, Call call) {
        return switch (call.name()) {
            case "default", "d" -> fallback(input, call.bind(0, "default_value", "boolean"));
            case "attr" -> Lookup.attributeOnly(input, call.bind(1, "name").text(0));
            case "abs" -> NumberFilters.abs(input, call);
            case "filesizeformat" -> NumberFilters.fileSize(input, call);
            case "float" -> NumberFilters.toFloat(input, call);
            case "int" -> NumberFilters.toInt(input, call);
            case "round" -> NumberFilters.round(input, call);
            case "capitalize" -> TextFilters.changeCase(input, LetterCase.CAPITALIZE, call);
            case "lower" -> TextFilters.changeCase(input, LetterCase.LOWER, call);
            case "upper" -> TextFilters.changeCase(input, LetterCase.UPPER, call);
            case "center" -> TextFilters.center(input, call);
            case "format" -> TextFilters.format(input, call);
            case "indent" -> TextFilters.indent(input, call);
            case "replace" -> TextFilters.replace(input, call);
            case "string" -> TextFilters.string(input, call);
            case "title" -> TextFilters.title(input, call);
            case "trim" -> TextFilters.trim(input, call);
            case "truncate" -> TextFilters.truncate(input, call);
            case "wordcount" -> TextFilters.wordCount(input, call);
            case "wordwrap" -> WordWrap.apply(input, call);
            case "escape", "e" -> EscapeFilters.escape(input, call);
            case "forceescape" -> EscapeFilters.escape(PyStr.of(input.str(call.budget())), call);
            case "safe" -> EscapeFilters.safe(input, call);
            case "urlencode" -> EscapeFilters.urlEncode(input, call);
            case "xmlattr" -> EscapeFilters.xmlAttributes(input, call);
            case "tojson" -> JsonWriter.apply(input, call);
            case "batch" -> ItemFilters.batch(input, call);
            case "first" -> ItemFilters.first(input, call);
            case "items" -> ItemFilters.items(input, call);
            case "join" -> ItemFilters.join(input, call);
            case "last" -> ItemFilters.last(input, call);
            case "length", "count" -> ItemFilters.length(input, call);
            case "list" -> ItemFilters.list(input, call);
            case "reverse" -> ItemFilters.reverse(input, call);
            case "slice" -> ItemFilters.slice(input, call);
            case "sum" -> ItemFilters.sum(input, call);
            case "dictsort" -> KeyFilters.dictSort(input, call);
            case "groupby" -> KeyFilters.groupBy(input, call);
            case "max" -> KeyFilters.extreme(input, Comparison.GREATER, call);
            case "min" -> KeyFilters.extreme(input, Comparison.LESS, call);
            case "sort" -> KeyFilters.sort(input, call);
            case "unique" -> KeyFilters.unique(input, call);
            case "map" -> MappingFilters.map(input, call);
            case "select" -> MappingFilters.select(input, true, call);
            case "reject" -> MappingFilters.select(input, false, call);
            case "selectattr" -> MappingFilters.selectByAttribute(input, true, call);
            case "rejectattr" -> MappingFilters.selectByAttribute(input, false, call);
            case "random" ->
                throw PyError.unsupported("`random`, which differs in each rendering")
                        .withHint("declare a variable whose default is `random_hex(N)`");
            case "pprint" -> throw PyError.unsupported("`pprint`").withHint("use `tojson(indent=2)`");
            case "striptags", "urlize" ->
                throw PyError.unsupported(call.subject() + ", which differs between versions");
            default -> throw PyError.value("no filter has the name that is given");
        };
    }

    private static PyObject fallback(PyObject input, Arguments arguments) {
        boolean missing = input instanceof PyUndefined || (arguments.flag(1) && !input.isTrue());
        return missing ? arguments.get(0, PyStr.EMPTY) : input;
    }
}
