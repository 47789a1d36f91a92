package dev.appfeed.internal.check;

import dev.appfeed.internal.kubernetes.Quantities;
import dev.appfeed.internal.model.ResolvedVariable;
import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Tells the values of a rendering that an installation would have too from those that a placeholder has a part in. */
final class KnownValues implements Predicate<Scalar> {
    /** In lower case: what stands for text, also encoded or decoded, and for the random functions of Helm and of platforms. */
    private static final List<String> STAND_INS =
            List.of("placeholder", "cgxhy2vob2xkzx", "illegal base64", "xxx", "0000000", "1111");

    private final List<ResolvedVariable> placeholders;
    private final List<Pattern> missing;
    private final boolean madeUp;

    /** {@code madeUp} if a template was also given values that only serve to reach one of its arms. */
    KnownValues(List<ResolvedVariable> settings, boolean madeUp) {
        this.placeholders =
                settings.stream().filter(ResolvedVariable::placeholder).toList();
        // With values that are made up, nothing computed is known, so the names are not looked for.
        this.missing = madeUp
                ? List.of()
                : settings.stream()
                        .filter(setting ->
                                setting.placeholder() || setting.text().isEmpty())
                        .map(setting -> Pattern.compile(
                                "\\b" + Pattern.quote(setting.variable().name()) + "\\b"))
                        .toList();
        this.madeUp = madeUp;
    }

    @Override
    public boolean test(Scalar value) {
        if (value.style() == Scalar.Style.COMPUTED) {
            String source = value.span().text();
            if (madeUp || missing.stream().anyMatch(name -> name.matcher(source).find())) {
                return false;
            }
        } else if (isWritten(value)) {
            return true;
        }
        String text = value.text().toLowerCase(Locale.ROOT);
        return (value.type() != Scalar.Type.TEXT || STAND_INS.stream().noneMatch(text::contains))
                && placeholders.stream().noneMatch(placeholder -> mayHavePart(placeholder, text));
    }

    /** Whether it stands in its template as it is, so that no value has a part in it. */
    static boolean isWritten(Scalar value) {
        return value.style() != Scalar.Style.COMPUTED && value.span().text().contains(value.text());
    }

    /** A template can calculate with a number, so any other may have come from it; and text that it takes for one is 0. */
    private static boolean mayHavePart(ResolvedVariable placeholder, String text) {
        return text.contains(placeholder.text().toLowerCase(Locale.ROOT))
                || Quantities.parse(text)
                        .filter(amount ->
                                amount.signum() == 0 || placeholder.variable().type() == Variable.Type.NUMBER)
                        .isPresent();
    }
}
