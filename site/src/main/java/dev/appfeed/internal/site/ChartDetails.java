package dev.appfeed.internal.site;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a Helm user wants to know of a chart, beyond what its release says. A text that the chart lacks is empty.
 *
 * @param values in the order of {@code values.yaml}
 * @param valuesCut whether the chart has more values than fit on a page
 */
public record ChartDetails(
        String kubeVersion,
        List<String> sources,
        List<Maintainer> maintainers,
        List<Subchart> subcharts,
        List<String> images,
        List<Value> values,
        boolean valuesCut) {
    public static final ChartDetails NONE =
            new ChartDetails("", List.of(), List.of(), List.of(), List.of(), List.of(), false);

    /** Someone who looks after the chart. */
    public record Maintainer(String name, String email, String url) {
        String label() {
            return !name.isBlank() ? name : !email.isBlank() ? email : url;
        }

        @Nullable
        String href() {
            return Urls.isWeb(url) ? url : email.matches("[\\w.+-]++@[\\w.-]++") ? "mailto:" + email : null;
        }
    }

    /** An entry of {@code dependencies}. */
    public record Subchart(String name, String alias, String version, String repository, String condition) {}

    /**
     * One key of the values.
     *
     * @param key its path, as {@code --set} takes it
     * @param defaultValue as YAML, or in the author's words; null if it has none, or is a map whose keys follow
     */
    public record Value(
            String key,
            String description,
            String type,
            @Nullable String defaultValue,
            boolean required,
            List<String> options,
            String pattern) {}
}
