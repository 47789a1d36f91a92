package dev.appfeed.internal.jinja;

import dev.appfeed.internal.jinja.builtins.Filters;
import dev.appfeed.internal.jinja.builtins.Tests;
import dev.appfeed.internal.jinja.python.PyStr;
import dev.appfeed.internal.jinja.syntax.Argument;
import dev.appfeed.internal.jinja.syntax.Expression;
import dev.appfeed.internal.jinja.syntax.Node;
import dev.appfeed.internal.jinja.syntax.ParseError;
import dev.appfeed.internal.jinja.syntax.Parser;
import dev.appfeed.internal.jinja.syntax.Span;
import dev.appfeed.internal.jinja.syntax.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds uses of other files, and of tags, filters and tests that Jinja2 lacks. */
final class StaticChecks {
    private final List<TemplateError> errors = new ArrayList<>();
    private final Set<Span> rejected = new HashSet<>();
    private final Set<String> unknownTags = new HashSet<>();

    StaticChecks(List<? extends Statement> body) {
        body.forEach(statement -> statement.walk(this::check));
    }

    /**
     * The errors of a template that did not parse. A misspelt closing tag is reported in place of the parse error that
     * it causes.
     */
    static List<TemplateError> explain(ParseError error, List<Statement.UnknownTag> unknownTags) {
        List<TemplateError> errors = new ArrayList<>(new StaticChecks(unknownTags).errors);
        if (errors.stream()
                .noneMatch(found ->
                        found.unknownName() != null && found.unknownName().startsWith("end"))) {
            TemplateError.Kind kind = switch (error.violation()) {
                case SYNTAX -> TemplateError.Kind.SYNTAX;
                case UNSUPPORTED -> TemplateError.Kind.UNSUPPORTED;
                case LIMIT -> TemplateError.Kind.LIMIT;
            };
            errors.add(TemplateError.at(error.span(), kind, error.reason(), error.hint()));
        }
        errors.sort(Comparator.comparingInt(TemplateError::start));
        return List.copyOf(errors);
    }

    List<TemplateError> errors() {
        return errors;
    }

    /** Whether the filter or test with this name has an error already. */
    boolean rejects(Expression.Name name) {
        return rejected.contains(name.span());
    }

    private void check(Node node) {
        if (node instanceof Expression.Filter filter) {
            checkFilter(filter);
        } else if (node instanceof Expression.Test test) {
            require("test", Tests.NAMES, test.name(), test.name());
        } else if (node instanceof Statement.UnknownTag tag) {
            checkTag(tag);
        } else if (node instanceof Statement.OtherFile tag) {
            otherFile(tag, "`" + tag.tag() + "`", "copy what you need from the other file into this one");
        } else if (node instanceof Statement.Block block && block.required()) {
            otherFile(block, "a required block", "remove `required`");
        }
    }

    private void checkFilter(Expression.Filter filter) {
        require("filter", Filters.NAMES, filter.name(), filter.name());
        switch (filter.name().name()) {
            case "map" -> requireArgument("filter", Filters.NAMES, filter, 0);
            case "select", "reject" -> requireArgument("test", Tests.NAMES, filter, 0);
            case "selectattr", "rejectattr" -> requireArgument("test", Tests.NAMES, filter, 1);
            default -> {}
        }
    }

    private void requireArgument(String sort, List<String> known, Expression.Filter filter, int index) {
        Argument argument =
                index < filter.arguments().size() ? filter.arguments().get(index) : null;
        if (argument != null
                && argument.style() == Argument.Style.POSITIONAL
                && argument.value() instanceof Expression.Constant constant
                && constant.value() instanceof PyStr name) {
            require(sort, known, new Expression.Name(constant.span(), name.value()), filter.name());
        }
    }

    private void require(String sort, List<String> known, Expression.Name name, Expression.Name user) {
        if (!known.contains(name.name())) {
            rejected.add(user.span());
            unknown(sort, name.name(), name.span(), sort.equals("filter") ? filterHint(name.name()) : null, known);
        }
    }

    private void checkTag(Statement.UnknownTag tag) {
        boolean closesUnknown =
                tag.name().startsWith("end") && unknownTags.contains(tag.name().substring(3));
        if (!closesUnknown) {
            unknownTags.add(tag.name());
            unknown("tag", tag.name(), tag.span(), tagHint(tag.name()), Parser.tagNames());
        }
    }

    private void unknown(String sort, String name, Span span, @Nullable String hint, List<String> known) {
        String message = "there is no " + sort + " `" + name + "` in Jinja2";
        errors.add(new TemplateError(
                TemplateError.Kind.UNKNOWN_NAME, span.start(), span.end(), message, hint, name, known));
    }

    private void otherFile(Statement tag, String subject, String hint) {
        String message = subject + " needs another file, but a controller gets only this one";
        errors.add(TemplateError.at(tag.span(), TemplateError.Kind.OTHER_FILE, message, hint));
    }

    private static @Nullable String tagHint(String name) {
        String lacking = "it needs an extension that controllers lack; ";
        return switch (name) {
            case "break", "continue" -> lacking + "filter the loop instead: `{% for x in items if condition %}`";
            case "do" -> lacking + "assign a new value instead: `{% set items = items + [x] %}`";
            case "trans", "debug" -> lacking + "remove it";
            default -> null;
        };
    }

    /** For filters that authors know from Ansible and Helm. */
    private static @Nullable String filterHint(String name) {
        return switch (name) {
            case "quote", "to_json", "toJson", "to_yaml", "toYaml" ->
                "leave it out, as each value is quoted for YAML; for JSON text, use `tojson`";
            case "split" -> "use the method, as in `hosts.split(\",\")`";
            case "bool" -> "compare instead, as in `flag == \"true\"`";
            case "ternary" -> "write `a if condition else b`";
            default -> null;
        };
    }
}
