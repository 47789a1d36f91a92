package dev.appfeed.internal.jinja;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An {@code if} statement, an inline {@code if}, or a {@code for}, whose condition is that it has items.
 *
 * @param parent the innermost arm that encloses it
 * @param arms the last is always the else, written or not
 */
public record Branch(int id, @Nullable ArmRef parent, List<Arm> arms) {
    /**
     * One way through a branch, located at its tag or inline clause. An unwritten else is located at the {@code if}.
     *
     * @param condition its source text; null for the else
     * @param names those in the condition, in source order
     * @param constants those in the condition, in source order; floats are given as decimals
     */
    public record Arm(int start, int end, @Nullable String condition, Set<String> names, List<Value> constants) {}

    /** False for an else that the template leaves out. */
    public boolean isWritten(int arm) {
        return arm == 0 || arms.get(arm).start() != arms.get(0).start();
    }
}
