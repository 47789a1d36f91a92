package dev.appfeed.internal.kind.olares;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A range such as {@code >=1.12.3-0, <1.12.6}: a comma or a space means "and", and {@code ||} means "or". */
record VersionRange(List<List<Predicate<OlaresVersion>>> alternatives) {
    private static final Pattern TERM = Pattern.compile("\\G[\\s,]*+(>=|<=|!=|[<>=~^]|)\\s*+([^\\s,]++)");
    private static final Pattern HYPHEN_RANGE = Pattern.compile("\\s*+(\\S++) - (\\S++)\\s*+");

    static Optional<VersionRange> parse(String text) {
        var alternatives = new ArrayList<List<Predicate<OlaresVersion>>>();
        for (String alternative : text.split("\\|\\|", -1)) {
            Matcher span = HYPHEN_RANGE.matcher(alternative);
            List<Optional<Predicate<OlaresVersion>>> terms = span.matches()
                    ? List.of(term(">=", span.group(1)), term("<=", span.group(2)))
                    : TERM.matcher(alternative)
                            .results()
                            .map(term -> term(term.group(1), term.group(2)))
                            .toList();
            if (terms.isEmpty() || terms.contains(Optional.<Predicate<OlaresVersion>>empty())) {
                return Optional.empty();
            }
            alternatives.add(terms.stream().flatMap(Optional::stream).toList());
        }
        return Optional.of(new VersionRange(alternatives));
    }

    boolean allows(OlaresVersion version) {
        return alternatives.stream().anyMatch(terms -> terms.stream().allMatch(term -> term.test(version)));
    }

    private static Optional<Predicate<OlaresVersion>> term(String operator, String operand) {
        if (operand.matches("[xX*]")) {
            return Optional.of(version -> true);
        }
        String fixed = operand.replaceFirst("(\\.[xX*]){1,2}$", "");
        int parts = fixed.split("[-+]", -1)[0].split("\\.", -1).length;
        return OlaresVersion.parse(fixed).map(bound -> {
            Predicate<OlaresVersion> below = version -> version.compareTo(bound) < 0;
            // 1.12 stands for every 1.12.x.
            Predicate<OlaresVersion> within =
                    parts == 3 ? bound::equals : version -> sharesParts(version, bound, parts);
            return switch (operator) {
                case ">=" -> below.negate();
                case "<" -> below;
                case "<=" -> below.or(within);
                case ">" -> below.or(within).negate();
                case "!=" -> within.negate();
                case "~" -> below.negate().and(version -> sharesParts(version, bound, parts));
                case "^" -> below.negate().and(version -> sharesParts(version, bound, bound.major() == 0 ? parts : 1));
                default -> within;
            };
        });
    }

    /** Whether the major versions agree and, for more than one part, the minor ones too. */
    private static boolean sharesParts(OlaresVersion one, OlaresVersion other, int parts) {
        return one.major() == other.major() && (parts == 1 || one.minor() == other.minor());
    }
}
