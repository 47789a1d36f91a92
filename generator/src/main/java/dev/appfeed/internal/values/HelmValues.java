package dev.appfeed.internal.values;

import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Assignment;
import dev.appfeed.internal.model.HelmValue;
import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.reader.Assignments;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Scalar;
import dev.appfeed.internal.syntax.yaml.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the values that go to a chart as they are from those of its variables, and gives each the type that Helm would. */
public final class HelmValues {
    private static final Pattern COMMA = Pattern.compile("(?<!\\\\),");
    /** A comma outside braces, before another name and its equals sign. */
    private static final Pattern NEXT_ASSIGNMENT = Pattern.compile("(?<!\\\\),([\\w./\\\\\\[\\]-]++)=(?![^{}]*+})");

    private HelmValues() {}

    /** Whether the app takes it as a Helm value. To Helm, null removes a key, so that is one even for a variable. */
    public static boolean takes(App app, Assignment value) {
        return switch (app.platform().helmValues()) {
            case NONE -> false;
            case UNDER_VARIABLES -> value.layer() == Assignment.Layer.HELM_VALUES;
            case ANY ->
                app.variable(value.variableName()).isEmpty()
                        || value.given() instanceof Assignment.Structure
                        || (value.node() != null && value.node().isNull());
        };
    }

    /** The same values, where the app takes any with those that are only text read as {@code helm --set} reads them. */
    public static List<Assignment> typed(App app, List<Assignment> values) {
        if (app.platform().helmValues() != HelmValue.Support.ANY) {
            return values;
        }
        var typed = new ArrayList<Assignment>();
        for (Assignment value : values) {
            if (value.node() == null && value.given() instanceof Assignment.Text text) {
                split(app, value, text.text(), typed);
            } else {
                typed.add(value);
            }
        }
        return typed;
    }

    /** {@code a=1,b=2} is two values. A variable's text, and a line of a {@code .env} file, stay whole. */
    private static void split(App app, Assignment whole, String text, List<Assignment> into) {
        String name = whole.name();
        int start = 0;
        Matcher next = NEXT_ASSIGNMENT.matcher(text);
        while (whole.layer() != Assignment.Layer.DOTENV && !isText(app, whole) && next.find()) {
            into.add(typed(app, whole.withName(name), text.substring(start, next.start())));
            name = next.group(1);
            start = next.end();
        }
        into.add(typed(app, whole.withName(name), text.substring(start)));
    }

    private static boolean isText(App app, Assignment value) {
        return app.variable(value.variableName())
                .filter(variable ->
                        variable.type() != Variable.Type.NUMBER && variable.type() != Variable.Type.CHECKBOX)
                .isPresent();
    }

    private static Assignment typed(App app, Assignment value, String text) {
        boolean whole = isText(app, value) || value.layer() == Assignment.Layer.DOTENV;
        Node node = !whole && text.startsWith("{") && text.endsWith("}")
                ? new Sequence(
                        COMMA.splitAsStream(text.substring(1, text.length() - 1))
                                .filter(item -> text.length() > 2)
                                .<Node>map(item -> scalar(item.replace("\\,", ","), value.at()))
                                .toList(),
                        value.at())
                : scalar(whole ? text : text.replace("\\,", ","), value.at());
        return new Assignment(value.name(), Assignments.given(node), value.layer(), value.key(), value.at(), node);
    }

    private static Scalar scalar(String text, Span at) {
        if (text.equalsIgnoreCase("null")) {
            return Scalar.computed("null", Scalar.Type.NULL, at);
        }
        if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            return Scalar.computed(
                    text.matches("True|TRUE|False|FALSE") ? text : text.toLowerCase(Locale.ROOT),
                    Scalar.Type.BOOLEAN,
                    at);
        }
        return text.matches("0|-?[1-9]\\d{0,17}")
                ? Scalar.computedNumber(text, at)
                : Scalar.computed(text, Scalar.Type.TEXT, at);
    }
}
