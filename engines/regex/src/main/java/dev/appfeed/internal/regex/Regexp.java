package dev.appfeed.internal.regex;

/** A compiled regular expression. Immutable and thread-safe. */
public final class Regexp {
    /** The outcome of a search. */
    public enum Verdict {
        FOUND,
        NOT_FOUND,
        /** The search ran out of steps or memory. The limits are fixed, so the same search always does. */
        TOO_COSTLY
    }

    /** A compiled pattern takes some hundred bytes for each character. */
    private static final int LONGEST_PATTERN = 128 << 10;

    private final String pattern;
    private final String dialect;
    private final Program program;

    private Regexp(String pattern, String dialect, Program program) {
        this.pattern = pattern;
        this.dialect = dialect;
        this.program = program;
    }

    /** Compiles a pattern as Python 3.11's {@code re.compile} does a {@code str}. */
    public static Regexp python(String pattern) throws RegexpException {
        return new Regexp(pattern, "python", ProgramCompiler.compile(PythonParser.parse(bounded(pattern))));
    }

    /** Compiles a pattern in .NET's syntax, as far as Python's has the same means. */
    public static Regexp dotNet(String pattern) throws RegexpException {
        String python = DotNetTranslator.toPython(bounded(pattern));
        try {
            return new Regexp(pattern, "dotnet", ProgramCompiler.compile(PythonParser.parse(python)));
        } catch (RegexpException e) {
            int offset = python.equals(pattern) ? e.offset() : DotNetTranslator.sourceOffset(pattern, e.offset());
            throw new RegexpException(
                    String.valueOf(e.getMessage()), offset, e.hint().orElse(null));
        }
    }

    private static String bounded(String pattern) throws RegexpException {
        if (pattern.length() > LONGEST_PATTERN) {
            throw new RegexpException("the pattern is longer than the limit of " + (LONGEST_PATTERN >> 10) + " KiB", 0);
        }
        return pattern;
    }

    public String pattern() {
        return pattern;
    }

    public String dialect() {
        return dialect;
    }

    /** Looks for a match anywhere in the value. */
    public Verdict search(String value) {
        return new Search(program, value).run();
    }

    @Override
    public String toString() {
        return pattern;
    }
}
