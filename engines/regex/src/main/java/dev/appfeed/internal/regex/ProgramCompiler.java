package dev.appfeed.internal.regex;

import dev.appfeed.internal.regex.Captures.Rollback;
import dev.appfeed.internal.regex.Instruction.AtomicRegisters;
import dev.appfeed.internal.regex.Instruction.Fork;
import dev.appfeed.internal.regex.Instruction.LoopRegisters;
import dev.appfeed.internal.regex.Quantifier.Greed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * Turns a syntax tree into a program of proportional size. It works from the end of the pattern to the start: each
 * method takes the address to continue at and returns the address to begin at.
 */
final class ProgramCompiler {
    private static final int ACCEPT = 0;
    private static final int REJECT = 1;

    private final List<Instruction> code = new ArrayList<>(List.of(new Instruction.Accept(), new Instruction.Reject()));
    private final Map<CharacterSet, IntPredicate> predicates = new HashMap<>();
    private final boolean tracksCaptures;
    private int registerCount;
    private Rollback rollback = Rollback.NEW_MARKS;

    private ProgramCompiler(boolean tracksCaptures) {
        this.tracksCaptures = tracksCaptures;
    }

    static Program compile(SyntaxTree tree) {
        ProgramCompiler compiler = new ProgramCompiler(tree.readsCaptures());
        int entry = compiler.node(tree.root(), ACCEPT);
        int trackedGroups = tree.readsCaptures() ? tree.groupCount() : 0;
        return new Program(
                List.copyOf(compiler.code),
                entry,
                compiler.registerCount,
                trackedGroups,
                tree.root().width().min());
    }

    private int node(Node node, int next) {
        if (node instanceof Node.OneOf one) {
            return emit(new Instruction.Consume(predicate(one.set()), next));
        } else if (node instanceof Node.At at) {
            return emit(new Instruction.Check(at.anchor(), next));
        } else if (node instanceof Node.Sequence sequence) {
            return sequence(sequence.items(), next);
        } else if (node instanceof Node.Alternation alternation) {
            return alternation(alternation.branches(), next);
        } else if (node instanceof Node.Repeat repeat) {
            return repeat(repeat.body(), repeat.quantifier(), next);
        } else if (node instanceof Node.Capture capture) {
            return capture(capture, next);
        } else if (node instanceof Node.FlagScope scope) {
            return node(scope.body(), next);
        } else if (node instanceof Node.Atomic group) {
            return atomic(end -> node(group.body(), end), false, next);
        } else if (node instanceof Node.Lookaround lookaround) {
            return lookaround(lookaround, next);
        } else if (node instanceof Node.Backreference reference) {
            return emit(new Instruction.ConsumeCapture(reference.group(), reference.casing(), next));
        } else if (node instanceof Node.Conditional conditional) {
            return emit(new Instruction.IfCaptured(
                    conditional.group(), node(conditional.ifCaptured(), next), node(conditional.otherwise(), next)));
        }
        throw new AssertionError(node);
    }

    private int sequence(List<Node> items, int next) {
        int entry = next;
        for (int i = items.size() - 1; i >= 0; i--) {
            entry = node(items.get(i), entry);
        }
        return entry;
    }

    private int alternation(List<Node.Sequence> branches, int next) {
        int last = branches.size() - 1;
        int entry = lastResort(node(branches.get(last), next), rollback);
        for (int i = last - 1; i >= 0; i--) {
            entry = emit(new Fork(node(branches.get(i), next), entry, rollback));
        }
        return entry;
    }

    /** Compiles the last option of a choice. It needs a fork only to roll back its captures when it fails. */
    private int lastResort(int option, Rollback onFailure) {
        return tracksCaptures ? emit(new Fork(option, REJECT, onFailure)) : option;
    }

    private int capture(Node.Capture capture, int next) {
        if (!tracksCaptures) {
            return node(capture.body(), next);
        }
        int end = emit(new Instruction.SetMark(Captures.endMark(capture.group()), next));
        return emit(new Instruction.SetMark(Captures.startMark(capture.group()), node(capture.body(), end)));
    }

    private int repeat(Node body, Quantifier quantifier, int next) {
        Optional<CharacterSet> set = singleCharacter(body);
        if (set.isPresent()) {
            return emit(new Instruction.Run(predicate(set.get()), quantifier, rollback, next));
        }
        if (quantifier.greed() == Greed.POSSESSIVE) {
            // Python never backtracks into a finished iteration, not even to reach the minimum count.
            IntUnaryOperator iteration = test -> atomic(end -> node(body, end), false, test);
            return atomic(end -> loop(iteration, quantifier, end), false, next);
        }
        return loop(test -> loopBody(body, test), quantifier, next);
    }

    private Optional<CharacterSet> singleCharacter(Node node) {
        if (node instanceof Node.OneOf one) {
            return Optional.of(one.set());
        } else if (node instanceof Node.Sequence sequence && sequence.items().size() == 1) {
            return singleCharacter(sequence.items().get(0));
        } else if (node instanceof Node.FlagScope scope) {
            return singleCharacter(scope.body());
        } else if (node instanceof Node.Capture capture && !tracksCaptures) {
            return singleCharacter(capture.body());
        }
        return Optional.empty();
    }

    private int loopBody(Node body, int next) {
        Rollback outer = rollback;
        rollback = Rollback.ALL_MARKS;
        int entry = node(body, next);
        rollback = outer;
        return entry;
    }

    private int loop(IntUnaryOperator body, Quantifier quantifier, int next) {
        LoopRegisters loop = new LoopRegisters(registerCount++, registerCount++);
        // The body leads back to the test, so the test's address is reserved first.
        int test = emit(new Instruction.Reject());
        int iterate = emit(new Instruction.Iterate(loop, quantifier.min(), body.applyAsInt(test)));
        boolean lazy = quantifier.greed() == Greed.LAZY;
        int choose = emit(lazy ? new Fork(next, iterate, rollback) : new Fork(iterate, next, Rollback.ALL_MARKS));
        int exit = lazy ? lastResort(next, rollback) : next;
        code.set(test, new Instruction.TestLoop(loop, quantifier, iterate, choose, exit));
        return emit(new Instruction.EnterLoop(loop, test));
    }

    private int lookaround(Node.Lookaround lookaround, int next) {
        IntUnaryOperator probe =
                end -> emit(new Instruction.StepBack(lookaround.behind(), node(lookaround.body(), end)));
        if (lookaround.negated()) {
            // A match of the probe drops the fork to next before it rejects.
            return atomic(end -> emit(new Fork(probe.applyAsInt(end), next, rollback)), true, REJECT);
        }
        return atomic(probe, true, next);
    }

    private int atomic(IntUnaryOperator body, boolean rewind, int next) {
        AtomicRegisters atomic = new AtomicRegisters(registerCount++, registerCount++);
        int end = emit(new Instruction.LeaveAtomic(atomic, rewind, next));
        return emit(new Instruction.EnterAtomic(atomic, body.applyAsInt(end)));
    }

    private IntPredicate predicate(CharacterSet set) {
        return predicates.computeIfAbsent(set, CharacterSet::toPredicate);
    }

    private int emit(Instruction instruction) {
        code.add(instruction);
        return code.size() - 1;
    }
}
