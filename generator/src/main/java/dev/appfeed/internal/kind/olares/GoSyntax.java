package dev.appfeed.internal.kind.olares;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** What the Go functions accept with which Olares checks values. */
final class GoSyntax {
    private static final Set<String> BOOLEANS =
            Set.of("1", "t", "T", "TRUE", "true", "True", "0", "f", "F", "FALSE", "false", "False");
    private static final String OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    private static final Pattern IPV4 = Pattern.compile(OCTET + "(?:\\." + OCTET + "){3}");
    private static final Pattern LABEL = Pattern.compile("(?!-)[a-z0-9-]++(?<!-)");
    private static final String ATOM = "[\\w!#$%&'*+/=?^`{|}~\\P{ASCII}-]++";
    private static final String DOT_ATOM = ATOM + "(?:\\." + ATOM + ")*+";
    private static final String QUOTED = "\"(?:[^\"\\\\\\p{Cntrl}]|\\\\.)++\"";
    private static final String ADDRESS = "(?:" + DOT_ATOM + "|" + QUOTED + ")@(?:" + DOT_ATOM + "|\\[[\\d.]++])";
    private static final Pattern EMAIL = Pattern.compile("\\h*+(?:" + ADDRESS + "|(?:" + ATOM + "|" + QUOTED
            + "|[.\\h])*+<" + ADDRESS + ">)\\h*+(?:\\([^()]*+\\)\\h*+)?");
    private static final String SCHEME = "[A-Za-z][A-Za-z0-9+.-]*+:";
    private static final String AUTHORITY =
            "//(?:[^/?@\\s]*+@)*+(?:\\[[^]/]++]|[^/?:\\s\\\\^`{|}#]*+)(?::\\d*+)?(?=[/?]|\\z)";
    private static final String PATH = "(?:[^%?]|%\\p{XDigit}{2})*+(?:\\?.*+)?";
    private static final Pattern REQUEST_URI =
            Pattern.compile(SCHEME + "(?!/).*+|(?:" + SCHEME + AUTHORITY + "|" + SCHEME + "/(?!/)|/)" + PATH);

    private GoSyntax() {}

    /** {@code strconv.Atoi}. */
    static boolean isInt(String text) {
        return text.matches("[-+]?0*+\\d{0,19}(?<=\\d)") && new BigInteger(text).bitLength() < Long.SIZE;
    }

    /** {@code strconv.ParseBool}. */
    static boolean isBool(String text) {
        return BOOLEANS.contains(text);
    }

    /** {@code url.ParseRequestURI}: an absolute URI of any scheme, or an absolute path. */
    static boolean isRequestUri(String text) {
        return text.chars().noneMatch(Character::isISOControl)
                && REQUEST_URI.matcher(text).matches();
    }

    /** {@code net.ParseIP}. */
    static boolean isIp(String text) {
        int lastColon = text.lastIndexOf(':');
        boolean endsInIpv4 = IPV4.matcher(text.substring(lastColon + 1)).matches();
        if (lastColon < 0) {
            return endsInIpv4;
        }
        String[] halves = (endsInIpv4 ? text.substring(0, lastColon) + ":0:0" : text).split("::", -1);
        List<String> groups = Arrays.stream(halves)
                .filter(half -> !half.isEmpty())
                .flatMap(half -> Arrays.stream(half.split(":", -1)))
                .toList();
        return groups.stream().allMatch(group -> group.matches("\\p{XDigit}{1,4}"))
                && (halves.length == 1 ? groups.size() == 8 : halves.length == 2 && groups.size() < 8);
    }

    /** Kubernetes' {@code IsDNS1123Subdomain}. */
    static boolean isDomain(String text) {
        return text.length() <= 253 && Arrays.stream(text.split("\\.", -1)).allMatch(LABEL.asMatchPredicate());
    }

    /** {@code mail.ParseAddress}: one address, with or without a name. */
    static boolean isEmail(String text) {
        return EMAIL.matcher(text).matches();
    }
}
