package dev.appfeed.internal.helm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Replacements in a text, which may be given in any order and must not overlap. */
final class TextEdits {
    private record Edit(int start, int end, String replacement) {}

    private final String text;
    private final List<Edit> edits = new ArrayList<>();

    TextEdits(String text) {
        this.text = text;
    }

    void replace(int start, int end, String replacement) {
        edits.add(new Edit(start, end, replacement));
    }

    String apply() {
        edits.sort(Comparator.comparingInt(Edit::start));
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Edit edit : edits) {
            result.append(text, copied, edit.start()).append(edit.replacement());
            copied = edit.end();
        }
        return result.append(text, copied, text.length()).toString();
    }
}
