package dev.appfeed.internal.jinja;

import java.util.List;
import java.util.Map;

/** The plain, immutable and bounded form of a printed value. */
public sealed interface Data {
    /** A string; {@code markup} says that Python has it as a {@code Markup}, as from {@code tojson}. */
    record Text(String value, boolean markup) implements Data {
        public Text(String value) {
            this(value, false);
        }
    }

    record Bool(boolean value) implements Data {}

    /** A finite number, spelled as the user typed it or else as Python prints it. */
    record Numeric(String spelling) implements Data {}

    record None() implements Data {}

    record Undefined() implements Data {}

    /** Stands for a value that is missing because of an error or an unknown variable. */
    record Unknown() implements Data {}

    /** A list or a tuple. */
    record Items(List<Data> items) implements Data {}

    /** A dict, in order of insertion. */
    record Entries(List<Map.Entry<Data, Data>> entries) implements Data {}
}
