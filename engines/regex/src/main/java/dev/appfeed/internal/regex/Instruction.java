package dev.appfeed.internal.regex;

import java.util.function.IntPredicate;

/** One step of a {@link Program}. Fields such as {@code next} hold the address of another instruction. */
sealed interface Instruction {
    record Accept() implements Instruction {}

    record Reject() implements Instruction {}

    record Consume(IntPredicate set, int next) implements Instruction {}

    /** Repeats one character, with a single backtrack entry however long the run. */
    record Run(IntPredicate set, Quantifier quantifier, Captures.Rollback rollback, int next) implements Instruction {}

    record Check(Anchor anchor, int next) implements Instruction {}

    record Fork(int preferred, int fallback, Captures.Rollback rollback) implements Instruction {}

    /** Where a loop keeps its state. */
    record LoopRegisters(int count, int lastStart) {}

    record EnterLoop(LoopRegisters loop, int next) implements Instruction {}

    /** Goes to {@code iterate} if the body must run again, to {@code choose} if it may, or else to {@code exit}. */
    record TestLoop(LoopRegisters loop, Quantifier quantifier, int iterate, int choose, int exit)
            implements Instruction {}

    record Iterate(LoopRegisters loop, long min, int body) implements Instruction {}

    /** Where an atomic part keeps the state that it began in. */
    record AtomicRegisters(int stackSize, int position) {}

    record EnterAtomic(AtomicRegisters atomic, int next) implements Instruction {}

    /** Drops the choices made since the part began and, for a look-around, goes back to where it began. */
    record LeaveAtomic(AtomicRegisters atomic, boolean rewind, int next) implements Instruction {}

    record StepBack(long distance, int next) implements Instruction {}

    record SetMark(int mark, int next) implements Instruction {}

    record ConsumeCapture(int group, Casing casing, int next) implements Instruction {}

    record IfCaptured(int group, int then, int otherwise) implements Instruction {}
}
