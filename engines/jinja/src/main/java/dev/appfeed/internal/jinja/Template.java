package dev.appfeed.internal.jinja;

import dev.appfeed.internal.jinja.python.Budget;
import dev.appfeed.internal.jinja.syntax.ParseError;
import dev.appfeed.internal.jinja.syntax.Parser;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A parsed Jinja2 template. Immutable and thread-safe. */
public final class Template {
    private final @Nullable Program program;
    private final List<TemplateError> errors;

    private Template(@Nullable Program program, List<TemplateError> errors) {
        this.program = program;
        this.errors = errors;
    }

    /** Reads a source with LF line ends and no byte order mark. Bad input gives {@link #errors}, not an exception. */
    public static Template parse(String source) {
        Parser parser = new Parser(source);
        try {
            Program program = Program.analyse(source, parser.parse());
            return new Template(program, program.errors());
        } catch (ParseError error) {
            return new Template(null, StaticChecks.explain(error, parser.unknownTags()));
        }
    }

    /** The problems that show without rendering, even in arms that are never taken, in source order. */
    public List<TemplateError> errors() {
        return errors;
    }

    /** What renders here, but fails in Jinja2's immutable sandbox; in source order. */
    public List<TemplateError> sandboxRefusals() {
        return program == null ? List.of() : Sandbox.refusals(program.body());
    }

    /** False if an error stopped the parser; there are then no reads or branches, and nothing to render. */
    public boolean parsed() {
        return program != null;
    }

    /** Every read of a name that may come from outside, in source order. */
    public List<Read> reads() {
        return program == null ? List.of() : program.names().reads();
    }

    /** Every {@code for} and every {@code if}, as a statement or inline, in source order. A branch's id is its index. */
    public List<Branch> branches() {
        return program == null ? List.of() : program.branches().all();
    }

    /**
     * Renders as far as possible: only a limit stops it, and what depends on a failed part fails without more errors.
     *
     * @param forcedArms by branch id, the arm to take without evaluating any of the branch's conditions; a
     *     forced loop runs once, with an unknown item
     * @throws IllegalStateException unless {@link #parsed}
     */
    public Evaluation render(Map<String, Value> variables, Map<Integer, Integer> forcedArms) {
        if (program == null) {
            throw new IllegalStateException("the template did not parse");
        }
        return new Run(program, variables, forcedArms, new Budget(WorkClock.start()::nanos)).render();
    }
}
