package dev.appfeed.internal.jinja;

import java.util.List;
import java.util.Set;

/** What one run of a template gave. After a {@link Fault.Kind#LIMIT} fault there are no pieces. */
public record Rendering(List<Piece> pieces, Set<ArmRef> armsTaken, List<Fault> faults) {}
