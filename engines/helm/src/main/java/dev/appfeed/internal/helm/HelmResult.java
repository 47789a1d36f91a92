package dev.appfeed.internal.helm;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What rendering a chart gave. */
public sealed interface HelmResult {

    /**
     * The chart rendered.
     *
     * @param documents CRDs, then resources in the order that Helm installs them, then hooks
     * @param varies whether random or clock functions fed the documents, so that the next run gives others
     * @param unfollowed the references in schemas that lead out of the chart, and so were not checked
     */
    record Output(List<Document> documents, boolean varies, List<Failure> unfollowed) implements HelmResult {
        public Output {
            documents = List.copyOf(documents);
            unfollowed = List.copyOf(unfollowed);
        }
    }

    /**
     * The chart or template did not render.
     *
     * @param file one of the job's files, which is the archive for anything inside a packed dependency
     * @param line from 1, or 0 if unknown
     * @param column from 1, or 0 if unknown
     */
    record Failure(Kind kind, @Nullable String file, int line, int column, String message)
            implements HelmResult, TextResult {}

    enum Kind {
        /** A template cannot be parsed or run, for a reason that has no kind of its own. */
        TEMPLATE,
        /** A template turns the values down, with {@code fail} or {@code required}. */
        REFUSED,
        /** The chart renders, but not with placeholders for random and clock values. */
        PLACEHOLDERS,
        /** The chart's {@code kubeVersion} excludes the job's. */
        KUBE_VERSION,
        /** A template's output is not YAML. The message has the line, which counts lines of the output. */
        YAML,
        /** The values fail {@code values.schema.json}. */
        SCHEMA,
        /** Helm cannot load the chart, or cannot install it with the job's name, version or values. */
        CHART,
        /** The chart would reach outside itself, so Helm was not given it. */
        UNSAFE,
        /** The rendering took too much time, memory or output. */
        LIMIT,
        /** Helm cannot be run on this machine. */
        UNAVAILABLE,
        /** Only from {@link Helm#evaluate}. */
        UNCLOSED_ACTION,
        /** Only from {@link Helm#evaluate}. */
        UNKNOWN_FUNCTION,
        /** Only from a strict {@link Helm#evaluate}. */
        UNKNOWN_KEY
    }
}
