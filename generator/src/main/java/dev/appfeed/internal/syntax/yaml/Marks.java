package dev.appfeed.internal.syntax.yaml;

import dev.appfeed.internal.problem.Span;
import java.util.Arrays;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.events.Event;

/** Turns SnakeYAML's marks, which count code points, into spans, which count chars. */
final class Marks {
    private final YamlReader.Origin origin;
    private final int[] surrogatePairs;

    Marks(String text, YamlReader.Origin origin) {
        this.origin = origin;
        int[] pairs = new int[text.length() - text.codePointCount(0, text.length())];
        for (int offset = 0, found = 0; found < pairs.length; offset++) {
            if (Character.isSupplementaryCodePoint(text.codePointAt(offset))) {
                pairs[found] = offset - found;
                found++;
            }
        }
        this.surrogatePairs = pairs;
    }

    int offset(Mark mark) {
        int found = Arrays.binarySearch(surrogatePairs, mark.getIndex());
        return mark.getIndex() + (found >= 0 ? found : -found - 1);
    }

    Span start() {
        return origin.of(0, 0);
    }

    Span at(Mark mark) {
        return between(mark, mark);
    }

    Span at(int offset) {
        return origin.of(offset, offset + 1);
    }

    Span of(Event event) {
        return between(event.getStartMark(), event.getEndMark());
    }

    Span between(Mark start, Mark end) {
        return origin.of(offset(start), offset(end));
    }
}
