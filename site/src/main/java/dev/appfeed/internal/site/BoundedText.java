package dev.appfeed.internal.site;

/** Collects text, and stops its writer as soon as there is too much. */
final class BoundedText implements Appendable {
    static final class TooLongException extends RuntimeException {}

    private final StringBuilder text = new StringBuilder();
    private final int maxChars;

    BoundedText(int maxChars) {
        this.maxChars = maxChars;
    }

    @Override
    public BoundedText append(CharSequence more) {
        text.append(more);
        return checked();
    }

    @Override
    public BoundedText append(CharSequence more, int start, int end) {
        text.append(more, start, end);
        return checked();
    }

    @Override
    public BoundedText append(char more) {
        text.append(more);
        return checked();
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private BoundedText checked() {
        if (text.length() > maxChars) {
            throw new TooLongException();
        }
        return this;
    }
}
