package dev.appfeed.internal.kind.helm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.internal.model.Chart;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.syntax.TextDecoder;
import java.util.regex.Pattern;

/** Makes a chart's files, and so its archive and its recipe, the same however an editor or a checkout spelled them. */
final class ChartText {
    /** The platforms' own files, and those that describe the app. */
    private static final Pattern TYPED = Pattern.compile("(.*/)?((templates|crds|i18n|gbear)/.*\\.(ya?ml|tpl|txt|json)"
            + "|(Chart|values|requirements)\\.yaml|values\\.schema\\.json|README[^/]*\\.md|\\.helmignore)"
            + "|[^/]*\\.ya?ml");

    private static final Pattern PARSED_BY_HELM = Pattern.compile("(charts/[^/]+/)*"
            + "((templates|crds)/.*\\.(ya?ml|tpl|json)|(Chart|values|requirements)\\.yaml|values\\.schema\\.json)");

    private static final Pattern NEEDS_CRLF = Pattern.compile("(?i).*\\.(bat|cmd|eml|ics|pdf|reg|vcf)");

    private ChartText() {}

    /** Reports a file that Helm parses if it is not Unicode. Messages call it {@code shown}. */
    static byte[] normalized(String path, String shown, byte[] bytes, Problems problems) {
        if (!TYPED.matcher(path).matches()) {
            return NEEDS_CRLF.matcher(path).matches() ? bytes : asCommitted(bytes);
        }
        // The chart's own metadata and values are reported when they are parsed.
        boolean reported =
                PARSED_BY_HELM.matcher(path).matches() && !path.equals(Chart.METADATA) && !path.equals(Chart.VALUES);
        return TextDecoder.decode(shown, bytes, false, reported ? problems : new Problems())
                .map(text -> text.text().getBytes(UTF_8))
                .orElseGet(() -> asCommitted(bytes));
    }

    /** Undoes what a checkout on Windows does to a file that git takes for text, and leaves any other alone. */
    private static byte[] asCommitted(byte[] bytes) {
        boolean hasCrlf = false;
        for (int i = 0; i < bytes.length; i++) {
            boolean crlf = bytes[i] == '\r' && i + 1 < bytes.length && bytes[i + 1] == '\n';
            if (!crlf && bytes[i] >= 0 && bytes[i] < ' ' && "\b\t\n\f\033".indexOf(bytes[i]) < 0) {
                return bytes;
            }
            hasCrlf |= crlf;
        }
        return hasCrlf ? new String(bytes, ISO_8859_1).replace("\r\n", "\n").getBytes(ISO_8859_1) : bytes;
    }
}
