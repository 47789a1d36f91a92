package dev.appfeed.internal.jinja.python;

/** A string builder that counts text in the {@link Budget} before appending it. */
public final class TextBuilder {
    private final StringBuilder text = new StringBuilder();
    private final Budget budget;

    public TextBuilder(Budget budget) {
        this.budget = budget;
    }

    public TextBuilder append(String part) {
        return append(part, 0, part.length());
    }

    public TextBuilder append(String source, int start, int end) {
        budget.allocateText(end - start);
        text.append(source, start, end);
        return this;
    }

    public TextBuilder appendCodePoint(int codePoint) {
        budget.allocateText(Character.charCount(codePoint));
        text.appendCodePoint(codePoint);
        return this;
    }

    /** Appends nothing for a negative count. */
    public TextBuilder repeat(String part, int count) {
        if (count > 0) {
            budget.allocateText((long) part.length() * count);
            text.append(part.repeat(count));
        }
        return this;
    }

    public PyStr build() {
        return PyStr.of(text.toString());
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
