package dev.appfeed.internal.regex;

import dev.appfeed.internal.regex.Captures.Rollback;
import dev.appfeed.internal.regex.Instruction.Fork;
import dev.appfeed.internal.regex.Instruction.Run;
import dev.appfeed.internal.regex.Quantifier.Greed;
import dev.appfeed.internal.regex.Regexp.Verdict;

/**
 * One run of a program over one value, by backtracking with an explicit stack.
 *
 * <p>The top int of a stack entry is either the address of a fork or run to resume, or the complement of a register
 * whose old value lies below.
 */
final class Search {
    /** A step is an instruction run, or a character or mark that an instruction visits. */
    private static final int MAX_STEPS = 10_000_000;
    /** 16 MB. */
    private static final int MAX_STACK_INTS = 4_000_000;

    private static final int FAIL = -1;
    private static final int NOWHERE = -1;

    private final Program program;
    private final int[] text;
    private final int[] registers;
    private final Captures captures;
    private final IntStack stack = new IntStack();
    private int position;
    private long steps;

    Search(Program program, String value) {
        this.program = program;
        text = value.codePoints().toArray();
        registers = new int[program.registerCount()];
        captures = new Captures(program.trackedGroups());
    }

    Verdict run() {
        for (int start = 0; start + program.minLength() <= text.length; start = nextStart(start)) {
            Verdict verdict = matchAt(start);
            if (verdict != Verdict.NOT_FOUND) {
                return verdict;
            }
        }
        return Verdict.NOT_FOUND;
    }

    /**
     * The next start position to try. It skips the text that a failed leading run covered, since a start inside that
     * text would fail too. This keeps {@code .*x} linear.
     */
    private int nextStart(int failedStart) {
        if (instructionAt(program.entry()) instanceof Run run
                && run.quantifier().max() == Width.UNBOUNDED) {
            return endOfRun(run, failedStart, text.length) + 1;
        }
        return failedStart + 1;
    }

    private Verdict matchAt(int start) {
        position = start;
        captures.clear();
        int address = program.entry();
        while (++steps <= MAX_STEPS && stack.size() <= MAX_STACK_INTS) {
            if (address != FAIL) {
                Instruction instruction = instructionAt(address);
                if (instruction instanceof Instruction.Accept) {
                    return Verdict.FOUND;
                }
                address = execute(instruction, address);
            } else if (stack.size() > 0) {
                address = backtrack();
            } else {
                return Verdict.NOT_FOUND;
            }
        }
        return Verdict.TOO_COSTLY;
    }

    /** Returns the address to continue at, or {@link #FAIL}. */
    private int execute(Instruction instruction, int address) {
        if (instruction instanceof Instruction.Consume consume) {
            return position < text.length && consume.set().test(text[position++]) ? consume.next() : FAIL;
        } else if (instruction instanceof Run run) {
            return startRun(run, address);
        } else if (instruction instanceof Fork fork) {
            pushChoice(address, fork.rollback());
            return fork.preferred();
        } else if (instruction instanceof Instruction.Check check) {
            return check.anchor().holds(text, position) ? check.next() : FAIL;
        } else if (instruction instanceof Instruction.TestLoop test) {
            return testLoop(test);
        } else if (instruction instanceof Instruction.Iterate iterate) {
            return iterate(iterate);
        } else if (instruction instanceof Instruction.EnterLoop enter) {
            setUndoably(enter.loop().count(), 0);
            setUndoably(enter.loop().lastStart(), NOWHERE);
            return enter.next();
        } else if (instruction instanceof Instruction.EnterAtomic enter) {
            registers[enter.atomic().stackSize()] = stack.size();
            registers[enter.atomic().position()] = position;
            return enter.next();
        } else if (instruction instanceof Instruction.LeaveAtomic leave) {
            stack.truncate(registers[leave.atomic().stackSize()]);
            position = leave.rewind() ? registers[leave.atomic().position()] : position;
            return leave.next();
        } else if (instruction instanceof Instruction.StepBack back) {
            return stepBack(back);
        } else if (instruction instanceof Instruction.SetMark set) {
            steps += Math.max(0, set.mark() - captures.marksInUse());
            captures.set(set.mark(), position);
            return set.next();
        } else if (instruction instanceof Instruction.ConsumeCapture reference) {
            return consumeCapture(reference);
        } else if (instruction instanceof Instruction.IfCaptured condition) {
            return captures.has(condition.group()) ? condition.then() : condition.otherwise();
        } else if (instruction instanceof Instruction.Reject) {
            return FAIL;
        }
        throw new AssertionError(instruction);
    }

    private int backtrack() {
        int top = stack.pop();
        if (top < 0) {
            registers[~top] = stack.pop();
            return FAIL;
        }
        position = stack.pop();
        if (instructionAt(top) instanceof Fork fork) {
            captures.restore(stack, fork.rollback());
            return fork.fallback();
        }
        return resumeRun((Run) instructionAt(top), top);
    }

    private int startRun(Run run, int address) {
        Quantifier quantifier = run.quantifier();
        if (quantifier.min() > text.length - position) {
            return FAIL;
        }
        int nearest = (int) (position + quantifier.min());
        int farthest = (int) Math.min(position + quantifier.max(), text.length);
        boolean lazy = quantifier.greed() == Greed.LAZY;
        position = endOfRun(run, position, lazy ? nearest : farthest);
        if (position < nearest) {
            return FAIL;
        }
        return quantifier.greed() == Greed.POSSESSIVE ? run.next() : pauseRun(run, address, lazy ? farthest : nearest);
    }

    /** Moves the end of the run by one character towards its limit. */
    private int resumeRun(Run run, int address) {
        captures.restore(stack, run.rollback());
        int limit = stack.pop();
        boolean lazy = run.quantifier().greed() == Greed.LAZY;
        if (position == limit || (lazy && !run.set().test(text[position]))) {
            return FAIL;
        }
        position += lazy ? 1 : -1;
        return pauseRun(run, address, limit);
    }

    private int pauseRun(Run run, int address, int limit) {
        stack.push(limit);
        pushChoice(address, run.rollback());
        return run.next();
    }

    private int endOfRun(Run run, int from, int limit) {
        int end = from;
        while (end < limit && run.set().test(text[end])) {
            end++;
        }
        steps += end - from;
        return end;
    }

    private int testLoop(Instruction.TestLoop test) {
        int count = registers[test.loop().count()];
        if (count < test.quantifier().min()) {
            return test.iterate();
        }
        boolean advanced = position != registers[test.loop().lastStart()];
        return advanced && count < test.quantifier().max() ? test.choose() : test.exit();
    }

    private int iterate(Instruction.Iterate iterate) {
        int count = registers[iterate.loop().count()];
        setUndoably(iterate.loop().count(), count + 1);
        // An empty iteration ends the loop only if it was an optional one.
        if (count >= iterate.min()) {
            setUndoably(iterate.loop().lastStart(), position);
        }
        return iterate.body();
    }

    private int stepBack(Instruction.StepBack back) {
        if (back.distance() > position) {
            return FAIL;
        }
        position -= (int) back.distance();
        return back.next();
    }

    private int consumeCapture(Instruction.ConsumeCapture reference) {
        int group = reference.group();
        if (!captures.has(group) || captures.end(group) - captures.start(group) > text.length - position) {
            return FAIL;
        }
        Casing casing = reference.casing();
        for (int i = captures.start(group); i < captures.end(group); i++) {
            steps++;
            if (casing.lower(text[i]) != casing.lower(text[position++])) {
                return FAIL;
            }
        }
        return reference.next();
    }

    private void pushChoice(int address, Rollback rollback) {
        steps += rollback == Rollback.ALL_MARKS ? captures.marksInUse() : 0;
        captures.save(stack, rollback);
        stack.push(position);
        stack.push(address);
    }

    private void setUndoably(int register, int value) {
        stack.push(registers[register]);
        stack.push(~register);
        registers[register] = value;
    }

    private Instruction instructionAt(int address) {
        return program.instructions().get(address);
    }
}
