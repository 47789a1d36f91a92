package dev.appfeed.internal.jinja;

import java.util.List;
import java.util.Set;

/**
 * What one run of a template gave. After a {@link TemplateError.Kind#LIMIT} error there are no pieces.
 *
 * @param captured the {@code {{ }}} tags that printed text into the result of a macro or a block, not into the output
 */
public record Evaluation(
        List<Piece> pieces, List<Piece.Literal> captured, Set<ArmRef> armsTaken, List<TemplateError> errors) {}
