package dev.appfeed.internal.dependency;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The {@code version} of a dependency: one version, or a range by the rules of Helm's library Masterminds/semver. */
public final class VersionConstraint {
    private static final int LONGEST = 512;
    private static final Pattern EXACT = Pattern.compile("=?\\s*(v?\\d+\\.\\d+\\.\\d+(?:[-+][0-9A-Za-z.+-]+)?)");
    private static final Pattern HYPHEN_RANGE = Pattern.compile("([^\\s,|]++)\\s++-\\s++([^\\s,|]++)");
    private static final Pattern TERM =
            Pattern.compile("(!=|>=|=>|<=|=<|~>|[=<>~^]|)\\s*+v?((?:\\d++|[xX*])(?:\\.(?:\\d++|[xX*])){0,2})"
                    + "(-[0-9A-Za-z.-]++)?(?:\\+[0-9A-Za-z.-]++)?(?:\\s*+,\\s*+(?!$)|\\s++|$)");

    /** One comparison. {@code given} counts the numbers before the first wildcard or missing part. */
    private record Term(String operator, SemanticVersion bound, int given) {
        boolean allows(SemanticVersion version) {
            int order = version.compareTo(bound);
            boolean partial = given == 1 || given == 2;
            return switch (operator) {
                case ">=", "=>" -> order >= 0;
                case "<" -> order < 0;
                case ">" -> order > 0 && !(partial && shares(version, given));
                case "<=", "=<" -> order <= 0 || (given < 3 && shares(version, given == 0 ? 2 : given));
                case "!=" ->
                    given == 1
                            ? !shares(version, 1)
                            : given == 2
                                    ? !shares(version, 2)
                                            || !version.preRelease().equals(bound.preRelease())
                                    : order != 0;
                case "^" ->
                    order >= 0
                            && shares(
                                    version,
                                    bound.major() > 0 || given == 1 ? 1 : bound.minor() > 0 || given == 2 ? 2 : 3);
                case "~", "~>" -> order >= 0 && withinTilde(version);
                default -> given == 3 ? order == 0 : order >= 0 && withinTilde(version);
            };
        }

        /** Helm takes {@code ~0.0.0} for any version. */
        private boolean withinTilde(SemanticVersion version) {
            boolean any = given == 0 || (given == 3 && bound.major() == 0 && bound.minor() == 0 && bound.patch() == 0);
            return any || shares(version, Math.min(given, 2));
        }

        private boolean shares(SemanticVersion version, int parts) {
            return version.major() == bound.major()
                    && (parts < 2 || version.minor() == bound.minor())
                    && (parts < 3 || version.patch() == bound.patch());
        }
    }

    private final String text;
    private final List<List<Term>> alternatives;

    private VersionConstraint(String text, List<List<Term>> alternatives) {
        this.text = text;
        this.alternatives = alternatives;
    }

    public static Optional<VersionConstraint> parse(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        var alternatives = new ArrayList<List<Term>>();
        for (String alternative :
                HYPHEN_RANGE.matcher(text).replaceAll(">=$1 <=$2").split("\\|\\|", -1)) {
            Optional<List<Term>> terms = terms(alternative.strip());
            if (terms.isEmpty()) {
                return Optional.empty();
            }
            alternatives.add(terms.get());
        }
        return Optional.of(new VersionConstraint(text.strip(), alternatives));
    }

    /** The one version that this names, unless it is a range. */
    public Optional<String> exact() {
        Matcher exact = EXACT.matcher(text);
        return exact.matches() ? Optional.of(exact.group(1)) : Optional.empty();
    }

    /** A pre-release fits only an alternative that itself names a pre-release. */
    public boolean allows(String candidate) {
        return SemanticVersion.parse(candidate).stream()
                .anyMatch(version -> alternatives.stream()
                        .filter(terms -> version.preRelease().isEmpty()
                                || terms.stream()
                                        .anyMatch(term ->
                                                !term.bound().preRelease().isEmpty()))
                        .anyMatch(terms -> terms.stream().allMatch(term -> term.allows(version))));
    }

    /** The version that is named to the letter, or else the highest that fits. */
    public Optional<String> best(Collection<String> versions) {
        return exact().filter(versions::contains)
                .or(() -> versions.stream()
                        .filter(this::allows)
                        .flatMap(version -> SemanticVersion.parse(version).stream())
                        .max(Comparator.<SemanticVersion>naturalOrder().thenComparing(SemanticVersion::text))
                        .map(SemanticVersion::text));
    }

    @Override
    public String toString() {
        return text;
    }

    private static Optional<List<Term>> terms(String alternative) {
        var terms = new ArrayList<Term>();
        Matcher term = TERM.matcher(alternative);
        do {
            if (!term.lookingAt()) {
                return Optional.empty();
            }
            List<String> numbers = Stream.of(term.group(2).split("\\.", -1))
                    .takeWhile(part -> Character.isDigit(part.charAt(0)))
                    .toList();
            Optional<SemanticVersion> bound =
                    SemanticVersion.parse((numbers.isEmpty() ? "0" : String.join(".", numbers))
                            + Objects.requireNonNullElse(term.group(3), ""));
            if (bound.isEmpty()) {
                return Optional.empty();
            }
            terms.add(new Term(term.group(1), bound.get(), numbers.size()));
            term.region(term.end(), alternative.length());
        } while (term.regionStart() < alternative.length());
        return Optional.of(terms);
    }
}
