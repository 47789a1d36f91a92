package dev.appfeed.internal.model;

import java.math.BigDecimal;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a value of each type looks like. */
final class ValueSyntax {
    private static final int LONGEST_NUMBER = 1000;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++(\\.\\d*+)?|\\.\\d++)([eE][-+]?\\d{1,6})?");
    private static final Pattern MAILBOX =
            Pattern.compile("[\\w!#$%&'*+/=?^`{|}~.-]++|\"([ !#-\\[\\]-~]|\\\\[ -~])++\"");
    private static final Pattern LABEL = Pattern.compile("(?!-)[\\p{L}\\p{M}\\p{Nd}-]{1,63}(?<!-)");
    private static final Pattern OCTET = Pattern.compile("25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d");
    private static final Pattern URL = Pattern.compile(
            "(?iU)https?://(?:[^\\s/?#@]*+@)?(\\[[^\\]]++]|[^\\s/?#:@]++)(?::([0-9]{1,5}))?(?:[/?#][^\\s\\p{Cc}]*+)?");

    private ValueSyntax() {}

    static boolean fits(Variable.Type type, String text) {
        return switch (type) {
            case TEXT, TEXTAREA, PASSWORD -> true;
            case CHECKBOX -> checkbox(text).isPresent();
            case NUMBER -> number(text).isPresent();
            case EMAIL -> isEmail(text);
            case URL -> isUrl(text);
        };
    }

    static Optional<Boolean> checkbox(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> Optional.of(true);
            case "false", "no", "off", "0" -> Optional.of(false);
            default -> Optional.empty();
        };
    }

    static Optional<BigDecimal> number(String text) {
        return text.length() <= LONGEST_NUMBER && NUMBER.matcher(text).matches()
                ? Optional.of(new BigDecimal(text))
                : Optional.empty();
    }

    /** RFC 3696: a mailbox of at most 64 characters at a full domain name, an address in brackets, or localhost. */
    private static boolean isEmail(String text) {
        int at = text.lastIndexOf('@');
        if (at < 1 || at > 64) {
            return false;
        }
        String mailbox = text.substring(0, at);
        String domain = text.substring(at + 1);
        boolean dotsInside = mailbox.startsWith("\"") || !("." + mailbox + ".").contains("..");
        boolean bracketed = domain.startsWith("[") && domain.endsWith("]");
        boolean knownHost = bracketed
                ? isIpv4(domain.substring(1, domain.length() - 1)) || isIpv6(domain.replace("IPv6:", ""))
                : domain.equals("localhost") || (domain.contains(".") && isHostName(domain));
        return MAILBOX.matcher(mailbox).matches() && dotsInside && knownHost;
    }

    private static boolean isUrl(String text) {
        Matcher url = URL.matcher(text);
        if (!url.matches() || (url.group(2) != null && Integer.parseInt(url.group(2)) > 65_535)) {
            return false;
        }
        String host = url.group(1);
        return isIpv6(host)
                || isIpv4(host)
                || isHostName(host.endsWith(".") ? host.substring(0, host.length() - 1) : host);
    }

    private static boolean isHostName(String host) {
        return host.length() <= 253
                && Arrays.stream(host.split("\\.", -1)).allMatch(LABEL.asMatchPredicate())
                && !host.substring(host.lastIndexOf('.') + 1).matches("\\d+");
    }

    private static boolean isIpv4(String host) {
        String[] octets = host.split("\\.", -1);
        return octets.length == 4 && Arrays.stream(octets).allMatch(OCTET.asMatchPredicate());
    }

    private static boolean isIpv6(String bracketed) {
        try {
            // URI only parses; InetAddress might ask a name server.
            return bracketed.startsWith("[") && bracketed.equals(new URI("http://" + bracketed).getHost());
        } catch (URISyntaxException e) {
            return false;
        }
    }
}
