package dev.appfeed.internal.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.ArrayList;
import java.util.List;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/** The events and errors are those of SnakeYAML with its own reader, at the same places. */
class YamlEventsFuzzer {
    @FuzzTest
    void events(byte[] input) {
        String text = new String(input, UTF_8);
        if (StreamReader.isPrintable(text)) {
            assertThat(trace(YamlEvents.of(text)))
                    .isEqualTo(trace(new ParserImpl(new StreamReader(text), new LoaderOptions())));
        }
    }

    private static List<String> trace(Parser parser) {
        var trace = new ArrayList<String>();
        try {
            while (parser.peekEvent() != null) {
                Event event = parser.getEvent();
                trace.add(event + place(event.getStartMark()) + place(event.getEndMark()));
            }
        } catch (MarkedYAMLException e) {
            trace.add(e.getProblem() + place(e.getProblemMark()));
        } catch (YAMLException | NumberFormatException e) {
            trace.add(e.toString());
        }
        return trace;
    }

    private static String place(Mark mark) {
        return List.of(mark.getIndex(), mark.getLine(), mark.getColumn()).toString();
    }
}
