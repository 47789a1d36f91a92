package dev.appfeed.internal.helm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.appfeed.internal.helm.HelmResult.Failure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;

/**
 * Rewrites templates so that the functions which read a random source or the clock give fixed values of the same type.
 * Lines stay where they are. Functions cannot be added to Helm, so each stand-in is an expression of those it has.
 */
final class Placeholders {

    /** A call {@code f ARGS} becomes {@code head ARGS tail}. */
    private record Swap(String head, String tail) {}

    private static final String DEFINITIONS_FILE = "templates/_appfeed.placeholders";
    private static final String DEFINITIONS = definitions();
    private static final Map<String, Swap> SWAPS = swaps();
    private static final Pattern REWRITE_REQUEST = Pattern.compile("appfeed\\.rewrite (\\p{XDigit}{64}) (\\S+)");

    /** For Go's regular expressions: an action that holds one of the names outside quotes. */
    private static final String UNSTABLE_CALL =
            "\\{\\{(?:(?:/\\*(?s:.*?)\\*/|\"(?:\\\\.|[^\"\\\\])*\"|'(?:\\\\.|[^'\\\\])*'|\\x60[^\\x60]*\\x60|[^}\"\\x60])*"
                    + "[^\\w.$}\"\\x60])?(?:" + String.join("|", SWAPS.keySet()) + ")\\b";

    private final SortedMap<String, byte[]> files;
    private final SortedMap<String, String> rewrittenTexts = new TreeMap<>();
    private boolean needed;

    Placeholders(SortedMap<String, byte[]> original, Predicate<String> isTemplate) {
        files = new TreeMap<>(original);
        original.forEach((path, content) -> {
            if (isTemplate.test(path)) {
                byte[] rewritten = rewrite(content);
                needed |= !Arrays.equals(rewritten, content);
                files.put(path, rewritten);
            }
        });
    }

    /** Whether any template calls a function that has a stand-in. */
    boolean needed() {
        return needed;
    }

    SortedMap<String, byte[]> files() {
        StringBuilder definitions = new StringBuilder(DEFINITIONS)
                .append("{{ define \"appfeed.unstableCall\" }}{{ `" + UNSTABLE_CALL + "` }}{{ end }}")
                .append("{{ define \"appfeed.rewritten\" }}{{ get (dict");
        rewrittenTexts.forEach((digest, text) -> definitions.append(" \"" + digest + "\" \"" + text + "\""));
        files.put(
                DEFINITIONS_FILE,
                definitions.append(") . }}{{ end }}").toString().getBytes(UTF_8));
        return files;
    }

    /**
     * The stand-in for {@code tpl} fails on purpose when it meets a text that has not been rewritten. For such a
     * failure, rewrites the text and returns true, so that the caller renders again.
     */
    boolean answer(Failure failure) {
        Matcher request = REWRITE_REQUEST.matcher(failure.message());
        if (!request.lookingAt() || rewrittenTexts.containsKey(request.group(1))) {
            return false;
        }
        try {
            byte[] text = Base64.getDecoder().decode(request.group(2));
            rewrittenTexts.put(request.group(1), Base64.getEncoder().encodeToString(rewrite(text)));
            return true;
        } catch (IllegalArgumentException notOurs) {
            return false;
        }
    }

    private static byte[] rewrite(byte[] template) {
        // One character for each byte, so that text which is not UTF-8 comes through unchanged.
        String source = new String(template, ISO_8859_1);
        TextEdits edits = new TextEdits(source);
        for (TemplateWords.Word word : TemplateWords.of(source)) {
            int field = word.text().indexOf('.');
            String name = field < 0 ? word.text() : word.text().substring(0, field);
            Swap swap = SWAPS.get(name);
            if (swap != null) {
                edits.replace(word.start(), word.start() + name.length(), swap.head());
                edits.replace(word.commandEnd(), word.commandEnd(), swap.tail());
            }
        }
        return edits.apply().getBytes(ISO_8859_1);
    }

    private static String definitions() {
        try {
            return IOUtils.toString(requireNonNull(Placeholders.class.getResource("placeholders.tpl")), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, Swap> swaps() {
        Map<String, Swap> swaps = new TreeMap<>();
        swaps.put("now", new Swap("(toDate \"2006-01-02\" \"2000-01-01\")", ""));
        swaps.put("uuidv4", new Swap("(print \"00000000-0000-4000-8000-000000000000\")", ""));
        swaps.put("shuffle", new Swap("print", ""));
        swaps.put("keys", new Swap("keys", " | sortAlpha"));
        swaps.put("randInt", new Swap("list", " | first"));
        swaps.put("randNumeric", defined("digits", ""));
        swaps.put("randBytes", defined("letters", " | b64enc"));
        swaps.put("values", defined("values", " | fromJsonArray"));
        swaps.put("buildCustomCert", defined("buildCustomCert", " | fromJson"));
        swaps.put("ago", constant("\"0s\""));
        swaps.put("bcrypt", constant("\"$2a$10$" + "x".repeat(53) + "\""));
        swaps.put("encryptAES", constant("(repeat 32 \"x\" | b64enc)"));
        swaps.put("genPrivateKey", constant(pem("PRIVATE KEY")));
        for (String name : List.of("randAlpha", "randAlphaNum", "randAscii")) {
            swaps.put(name, defined("letters", ""));
        }
        for (String name : List.of("genCA", "genSelfSignedCert", "genSignedCert")) {
            Swap certificate =
                    constant("(dict \"Cert\" " + pem("CERTIFICATE") + " \"Key\" " + pem("PRIVATE KEY") + ")");
            swaps.put(name, certificate);
            swaps.put(name + "WithKey", certificate);
        }
        for (String name :
                List.of("date", "dateInZone", "htmlDate", "htmlDateInZone", "durationRound", "htpasswd", "tpl")) {
            swaps.put(name, defined(name, ""));
        }
        swaps.put("date_in_zone", defined("dateInZone", ""));
        return swaps;
    }

    /** {@code or} gives its first true argument, however many follow. */
    private static Swap constant(String expression) {
        return new Swap("or " + expression, "");
    }

    private static Swap defined(String name, String conversion) {
        return new Swap("list", " | include \"appfeed." + name + "\"" + conversion);
    }

    private static String pem(String label) {
        return "\"-----BEGIN " + label + "-----\\ncGxhY2Vob2xkZXI=\\n-----END " + label + "-----\\n\"";
    }
}
