package dev.appfeed.internal.kind.olares;

import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.reader.CommonFields;
import dev.appfeed.internal.syntax.yaml.Field;
import dev.appfeed.internal.syntax.yaml.Fields;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Checks that several parts of a manifest share. Each reports what it finds, and gives the value all the same. */
final class FieldChecks {
    private static final int LONGEST_TITLE = 30;

    private FieldChecks() {}

    /** The maps in the list under a key. */
    static List<Fields> maps(Fields owner, String key) {
        return owner.itemsOf(key).stream().flatMap(item -> item.map().stream()).toList();
    }

    /** The items of a list that must have some. */
    static List<Field> someItems(Fields owner, String key, String example) {
        Optional<Field> field = owner.require(key, example);
        Optional<List<Field>> items = field.flatMap(Field::list);
        if (items.filter(List::isEmpty).isPresent()) {
            field.orElseThrow()
                    .report(
                            Rule.OLARES_FIELD,
                            Messages.quoted(key) + " is empty",
                            "write something such as `" + key + ": " + example + "`");
        }
        return items.orElse(List.of());
    }

    static Optional<String> text(Fields owner, String key, String example) {
        return owner.require(key, example).flatMap(Field::text);
    }

    /** An optional text; as in Go, an empty one is none. */
    static Optional<Field> given(Fields owner, String key) {
        return owner.get(key)
                .filter(field -> field.text().filter(text -> !text.isEmpty()).isPresent());
    }

    /** The field, if it is there and true. */
    static Optional<Field> enabled(Fields owner, String key) {
        return owner.get(key).filter(field -> field.flag().orElse(false));
    }

    static Optional<String> matching(Field field, String regex, Rule rule, String noun, String hint) {
        Optional<String> text = field.text();
        text.filter(written -> !written.matches(regex))
                .ifPresent(written -> field.report(rule, Messages.quoted(written) + " is not " + noun, hint));
        return text;
    }

    static Optional<String> word(Field field, String noun, Rule rule, String... words) {
        return field.choice(List.of(words), Map.of(), noun, rule);
    }

    static Optional<String> title(Fields owner, Rule rule) {
        Optional<Field> field = owner.require("title", "My app");
        Optional<String> title = field.flatMap(Field::text);
        int length = title.map(text -> text.codePointCount(0, text.length())).orElse(0);
        if (length > LONGEST_TITLE) {
            field.orElseThrow()
                    .report(
                            rule,
                            "this title has " + length + " characters, but Olares allows " + LONGEST_TITLE,
                            "shorten it");
        }
        return title;
    }

    /** The address, only if it is one for the web. */
    static Optional<String> webAddress(Field field, Rule rule) {
        String regex = CommonFields.WEB_ADDRESS;
        return matching(field, regex, rule, "a web address", "start it with https://")
                .filter(text -> text.matches(regex));
    }

    static void distinct(List<Field> fields, Rule rule) {
        var first = new HashMap<String, Field>();
        for (Field field : fields) {
            field.text().ifPresent(text -> {
                Field earlier = first.putIfAbsent(text, field);
                if (earlier != null) {
                    field.report(
                            rule,
                            Messages.quoted(text) + " is already on line "
                                    + earlier.at().line(),
                            "remove or rename one of the two");
                }
            });
        }
    }

    /** That no two items have the same value under a key. */
    static void distinct(List<Fields> items, String key, Rule rule) {
        distinct(items.stream().flatMap(item -> item.get(key).stream()).toList(), rule);
    }
}
