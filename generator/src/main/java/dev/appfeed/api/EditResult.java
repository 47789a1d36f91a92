package dev.appfeed.api;

import java.util.List;
import java.util.stream.Collectors;

/**
 * What came of an {@link EditRequest}. Unless the report succeeded, the file is as it was.
 *
 * @param changes of the effective values, in the order of the app's variables
 */
public record EditResult(Report report, List<Change> changes, Effect effect) {
    /** One variable whose effective value changed. */
    public record Change(EffectiveValue before, EffectiveValue after) {}

    /** What deploying the changes does to the running app, from the least to the most. */
    public enum Effect {
        NONE,
        NEXT_UPGRADE,
        RESTART,
        NEW_INSTANCE
    }

    /** A line for each change, and one for their effect. */
    public String toText() {
        String lines = changes.stream()
                .map(change -> change.after().name() + ": " + change.before().displayed() + " -> "
                        + change.after().displayed()
                        + (change.after().source().equals("instance")
                                ? ""
                                : " (" + change.after().source() + ")") + "\n")
                .collect(Collectors.joining());
        return lines
                + switch (effect) {
                    case NONE -> "No effective value changed, so the app keeps running.\n";
                    case NEXT_UPGRADE -> "The app keeps running, and changes only at its next upgrade.\n";
                    case RESTART -> "The app restarts when this is deployed.\n";
                    case NEW_INSTANCE -> "The instance is new; deploying it installs the app.\n";
                };
    }

    /** The {@code appfeed.changes} envelope, ending in a line break. */
    public String toJson() {
        String label = Envelope.word(effect);
        return Envelope.of(
                "appfeed.changes", report, json -> json.writeStringField("effect", label), changes, (json, change) -> {
                    json.writeStringField("name", change.after().name());
                    json.writeStringField("before", change.before().value());
                    json.writeStringField("after", change.after().value());
                    json.writeBooleanField("sensitive", change.after().sensitive());
                    json.writeStringField("source", change.after().source());
                });
    }
}
