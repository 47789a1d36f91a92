package dev.appfeed.internal.review;

import dev.appfeed.internal.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds what a rendering may do, or lays open, that an earlier one did not. */
final class Risks {
    private Risks() {}

    /**
     * @param before null for a new app
     * @param known whether an exposure is no news
     */
    static List<Verdict.Reason> of(
            @Nullable RenderedApp before, RenderedApp after, Predicate<Exposures.Exposure> known) {
        List<Exposures.Exposure> exposures =
                Exposures.of(after).stream().filter(known.negate()).toList();
        Set<List<String>> implied =
                exposures.stream().map(Exposures.Exposure::implies).collect(Collectors.toSet());
        var found = new ArrayList<Verdict.Reason>();
        exposures.stream()
                .filter(exposure -> !implied.contains(exposure.key()))
                .map(Exposures.Exposure::finding)
                .forEach(found::add);
        List<Container> former = before == null ? List.of() : Container.allOf(before);
        for (Container container : Container.allOf(after)) {
            Hardening.lost(container, former).ifPresent(found::add);
            container
                    .in(former)
                    .filter(was -> !was.image().isEmpty())
                    .ifPresent(was -> compareImages(was.image(), container.image(), found));
        }
        AccessRights.widened(before, after).forEach(found::add);
        if (before != null) {
            NetworkProtections.lost(before, after).forEach(found::add);
        }
        return found;
    }

    private static void compareImages(String before, String after, List<Verdict.Reason> found) {
        Image was = Image.parse(before);
        Image now = Image.parse(after);
        if (now.isOlderThan(was)) {
            found.add(Verdict.Type.IMAGE_DOWNGRADE.because("the image {} goes back to {}", before, now.tag()));
        }
        // A new registry already says that the publisher is another.
        if (!was.publisher().equals(now.publisher()) && !found.contains(Exposures.newRegistry(now))) {
            found.add(Verdict.Type.IMAGE_PUBLISHER.because(
                    "images from the publisher {} replace those from {}", now.publisher(), was.publisher()));
        }
        if (was.floats() && was.tag().equals(now.tag())) {
            found.remove(Exposures.unpinned(after));
        }
    }
}
