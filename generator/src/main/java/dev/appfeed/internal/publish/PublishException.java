package dev.appfeed.internal.publish;

import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Rule;

/** Ends a publication, with nothing delivered, for a cause that the user can mend. */
public final class PublishException extends RuntimeException {
    private final Rule rule;
    private final String hint;

    PublishException(Rule rule, String message, String hint) {
        super(message, null, false, false);
        this.rule = rule;
        this.hint = hint;
    }

    public Problem at(Place place) {
        return new Problem(rule, place, String.valueOf(getMessage()), hint);
    }
}
