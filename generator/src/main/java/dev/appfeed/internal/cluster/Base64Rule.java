package dev.appfeed.internal.cluster;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.regex.Pattern;

/** A Secret's {@code data} and a ConfigMap's {@code binaryData} must be base64. The value is never shown. */
public final class Base64Rule implements ResourceRule {
    private static final Pattern BASE64 = Pattern.compile("[A-Za-z0-9+/]*+={0,2}");

    @Override
    public void check(KubernetesResource resource, Deployed deployed, Problems problems) {
        if (!resource.holdsData()) {
            return;
        }
        for (Mapping.Entry entry : Nodes.entriesAt(resource.body(), resource.isSecret() ? "data" : "binaryData")) {
            if (entry.value() instanceof Scalar value
                    && value.type() == Scalar.Type.TEXT
                    && !isBase64(value.text())
                    && deployed.isKnown(value)) {
                problems.add(
                        Rule.RESOURCE_VALUE,
                        value.span().concealed(),
                        "the value of "
                                + (deployed.isKnown(entry.key())
                                        ? Messages.name(
                                                entry.name(), value.span().concealed())
                                        : "this key")
                                + " is not base64",
                        "pass it through `b64enc`, or put it under " + (resource.isSecret() ? "stringData" : "data"));
            }
        }
    }

    /** As Go reads it: with padding, and with line breaks anywhere. */
    private static boolean isBase64(String text) {
        String joined = text.replace("\n", "").replace("\r", "");
        return joined.length() % 4 == 0 && BASE64.matcher(joined).matches();
    }
}
