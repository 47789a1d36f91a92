package dev.appfeed.internal.regex;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Respells a .NET pattern for Python where the two differ. What Python lacks is left for its parser to refuse. */
final class DotNetTranslator {
    private static final Pattern NAMED_GROUP = Pattern.compile("\\(\\?[<'](\\w++)[>']");
    private static final Pattern NAMED_REFERENCE = Pattern.compile("\\\\k[<'](\\w++)[>']");
    private static final Pattern CONTROL = Pattern.compile("\\\\c([A-Za-z])");
    private static final Pattern SHORTHAND_AND_HYPHEN = Pattern.compile("(\\\\[dDsSwW])-(?!\\[)");
    private static final Pattern NESTED_CLASS = Pattern.compile("-\\[|\\[:\\w++:]");
    private static final Pattern CLASS_START = Pattern.compile("\\[\\^?]?");

    private final String pattern;
    private final StringBuilder python = new StringBuilder();
    private int offset;

    private DotNetTranslator(String pattern) {
        this.pattern = pattern;
    }

    static String toPython(String pattern) throws RegexpException {
        var translator = new DotNetTranslator(pattern);
        while (translator.offset < pattern.length()) {
            translator.outsideClass();
        }
        return translator.python.toString();
    }

    /** Maps an offset in the translation back to an offset in the original pattern. */
    static int sourceOffset(String pattern, int pythonOffset) throws RegexpException {
        var translator = new DotNetTranslator(pattern);
        int start = 0;
        while (translator.offset < pattern.length() && translator.python.length() <= pythonOffset) {
            start = translator.offset;
            translator.outsideClass();
        }
        return start;
    }

    private void outsideClass() throws RegexpException {
        if (replace(CLASS_START, "$0")) {
            insideClass();
        } else if (!replace(NAMED_GROUP, "(?P<$1>")
                && !replace(NAMED_REFERENCE, "(?P=$1)")
                && !replace("\\z", "\\Z")
                && !replace("\\Z", "(?=\\n?\\Z)")
                // A repeat needs its lower bound; without it, this is text.
                && !replace("{,", "\\{,")) {
            copyCharacter();
        }
    }

    private void insideClass() throws RegexpException {
        while (offset < pattern.length() && !replace("]", "]")) {
            // Python would take these for plain characters, and so give wrong answers.
            if (at(NESTED_CLASS).lookingAt()) {
                throw new RegexpException("a class within a class is not supported", offset);
            }
            if (!replace(SHORTHAND_AND_HYPHEN, "$1\\\\-")) {
                copyCharacter();
            }
        }
    }

    private void copyCharacter() {
        Matcher control = at(CONTROL);
        if (control.lookingAt()) {
            python.append((char) (control.group(1).charAt(0) & 0x1F));
            offset = control.end();
        } else if (!replace("\\e", "\\x1B")) {
            int end = Math.min(pattern.length(), offset + (pattern.charAt(offset) == '\\' ? 2 : 1));
            python.append(pattern, offset, end);
            offset = end;
        }
    }

    private boolean replace(String from, String to) {
        boolean found = pattern.startsWith(from, offset);
        if (found) {
            python.append(to);
            offset += from.length();
        }
        return found;
    }

    private boolean replace(Pattern from, String to) {
        Matcher match = at(from);
        boolean found = match.lookingAt();
        if (found) {
            python.append(from.matcher(match.group()).replaceFirst(to));
            offset = match.end();
        }
        return found;
    }

    private Matcher at(Pattern token) {
        return token.matcher(pattern).region(offset, pattern.length());
    }
}
