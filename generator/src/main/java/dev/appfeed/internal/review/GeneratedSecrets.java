package dev.appfeed.internal.review;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.model.Chart;
import dev.appfeed.internal.model.Default;
import dev.appfeed.internal.model.ResolvedVariable;
import dev.appfeed.internal.verdict.Verdict;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the secrets that were generated for an installation, and would be generated anew. */
final class GeneratedSecrets {
    /** What Helm's random functions give in a rendering for review. */
    private static final Pattern PLACEHOLDER = Pattern.compile("x{8}|1{8}|eHh4eHh4|00000000-0000-4000-8000-");

    private GeneratedSecrets() {}

    static Stream<Verdict.Reason> changed(RenderedApp before, RenderedApp after) {
        return Stream.concat(ofVariables(before, after), ofTemplates(before, after));
    }

    /** The digits of each variable that {@code random_hex} gives, by name. */
    static Map<String, Integer> variables(RenderedApp install) {
        var digits = new TreeMap<String, Integer>();
        for (ResolvedVariable setting : install.rendered().settings()) {
            if (setting.assignment() == null && setting.variable().defaultValue() instanceof Default.RandomHex hex) {
                digits.put(setting.variable().name(), hex.digits());
            }
        }
        return digits;
    }

    /** The seed gives a value by the variable's name and length. */
    private static Stream<Verdict.Reason> ofVariables(RenderedApp before, RenderedApp after) {
        Map<String, Integer> was = variables(before);
        Map<String, Integer> now = variables(after);
        boolean successor =
                now.keySet().stream().anyMatch(name -> before.setting(name).isEmpty());
        return was.keySet().stream()
                .filter(name ->
                        after.setting(name).isEmpty() ? successor : !Objects.equals(was.get(name), now.get(name)))
                .map(name -> Verdict.Type.GENERATED_SECRET.because(
                        "the generated value of {} is replaced by another", name));
    }

    /** A chart keeps a random value only by looking up the Secret that holds it. */
    private static Stream<Verdict.Reason> ofTemplates(RenderedApp before, RenderedApp after) {
        if (after.app().recipe().chart().isEmpty()) {
            return Stream.empty();
        }
        Map<String, Boolean> was = keys(before);
        Map<String, Boolean> now = keys(after);
        boolean successor = now.entrySet().stream().anyMatch(key -> key.getValue() && !was.containsKey(key.getKey()));
        return was.entrySet().stream()
                .filter(key -> now.containsKey(key.getKey())
                        ? now.getOrDefault(key.getKey(), false)
                                && !looksUp(after)
                                && (!key.getValue() || looksUp(before))
                        : key.getValue() && successor && looksUp(before))
                .map(key -> Verdict.Type.GENERATED_SECRET.because(
                        "an upgrade replaces the secret {} by a random one", key.getKey()));
    }

    /** Whether each key of each Secret is random, by {@code name/key}. */
    private static Map<String, Boolean> keys(RenderedApp install) {
        var random = new TreeMap<String, Boolean>();
        install.all()
                .filter(KubernetesResource::isSecret)
                .forEach(secret -> Mask.contentOf(secret.body())
                        .forEach((key, text) -> random.put(
                                secret.name() + "/" + key,
                                PLACEHOLDER.matcher(text).find())));
        return random;
    }

    private static boolean looksUp(RenderedApp install) {
        return install.app().recipe().chart().stream().anyMatch(Chart::mayLookUp);
    }

    static boolean isPlaceholder(String text) {
        return PLACEHOLDER.matcher(text).find();
    }
}
