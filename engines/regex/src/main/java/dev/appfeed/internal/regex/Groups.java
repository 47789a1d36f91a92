package dev.appfeed.internal.regex;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** The capturing groups met so far in a pattern, and the rules for referring to them. */
final class Groups {
    private final Map<String, Integer> numbersByName = new HashMap<>();
    private final Map<Integer, Width> closedWidths = new HashMap<>();
    /** A condition may name a group that comes later, so it can be checked only at the end. */
    private final Map<Integer, Integer> conditionOffsets = new LinkedHashMap<>();

    private int count;
    private int lookbehindDepth;
    private int countBeforeLookbehind;
    private boolean referenced;

    int open() {
        return ++count;
    }

    int open(String name, int offset) throws RegexpException {
        requireIdentifier(name, offset);
        if (numbersByName.containsKey(name)) {
            throw new RegexpException("two groups are named " + name, offset);
        }
        int group = open();
        numbersByName.put(name, group);
        return group;
    }

    Node close(int group, Node body) {
        Width width = body.width();
        closedWidths.put(group, width);
        return new Node.Capture(group, body, width);
    }

    void enterLookbehind() {
        if (lookbehindDepth++ == 0) {
            countBeforeLookbehind = count;
        }
    }

    void leaveLookbehind() {
        lookbehindDepth--;
    }

    int numberOf(String name, int offset) throws RegexpException {
        requireIdentifier(name, offset);
        Integer group = numbersByName.get(name);
        if (group == null) {
            throw new RegexpException("no earlier group is named " + name, offset);
        }
        return group;
    }

    Node backreference(int group, Casing casing, int offset) throws RegexpException {
        Width width = closedWidths.get(group);
        if (width == null) {
            String error = group > count ? "there is no earlier group " + group : "group " + group + " is still open";
            throw new RegexpException(error, offset);
        }
        refer(group, offset);
        return new Node.Backreference(group, casing, width);
    }

    /** Resolves the name or number that a conditional tests. */
    int condition(String name, int offset) throws RegexpException {
        int group = GroupNames.isIdentifier(name)
                ? numberOf(name, offset)
                : GroupNames.number(name).orElse(0);
        if (group == 0) {
            throw new RegexpException("the condition " + name + " is not a group's name or number", offset);
        }
        refer(group, offset);
        conditionOffsets.putIfAbsent(group, offset);
        return group;
    }

    SyntaxTree finish(Node root) throws RegexpException {
        for (Map.Entry<Integer, Integer> condition : conditionOffsets.entrySet()) {
            if (condition.getKey() > count) {
                throw new RegexpException("there is no group " + condition.getKey(), condition.getValue());
            }
        }
        return new SyntaxTree(root, count, referenced);
    }

    private void refer(int group, int offset) throws RegexpException {
        if (lookbehindDepth > 0 && (group > countBeforeLookbehind || !closedWidths.containsKey(group))) {
            throw new RegexpException("a look-behind can refer only to groups that end before it", offset);
        }
        referenced = true;
    }

    private static void requireIdentifier(String name, int offset) throws RegexpException {
        if (!GroupNames.isIdentifier(name)) {
            throw new RegexpException(
                    "invalid group name " + name, offset, "use letters, digits and _, and do not start with a digit");
        }
    }
}
