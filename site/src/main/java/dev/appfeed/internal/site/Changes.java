package dev.appfeed.internal.site;

import dev.appfeed.feed.Release;
import dev.appfeed.internal.site.Change.Code;
import dev.appfeed.internal.site.Change.Detail;
import dev.appfeed.internal.site.Change.Hidden;
import dev.appfeed.internal.site.Change.Said;
import dev.appfeed.internal.site.Change.Size;
import dev.appfeed.internal.site.Change.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells what changed between two releases, by listing the facts of each and comparing the lists. */
final class Changes {
    /** Only an image that the template spells out can be known. */
    private static final Pattern IMAGE = Pattern.compile("(?m)^[ -]*+image: ++[\"']?([\\w./:@-]++)[\"']? *+(?:#.*)?$");

    private static final List<Word> ORDER = List.of(
            Word.KIND,
            Word.APP_VERSION,
            Word.IMAGE,
            Word.VARIABLE,
            Word.MEMORY,
            Word.STORAGE,
            Word.RESOURCE,
            Word.ARCHITECTURE,
            Word.HOST_NETWORK,
            Word.NETWORK,
            Word.CLOUD_PROXY,
            Word.ENTRANCE,
            Word.PORT,
            Word.DEPENDENCY,
            Word.MIDDLEWARE,
            Word.FILE);

    private record Thing(Word subject, String name) {}

    /** Each thing's properties. One that has a single value keeps it under its own subject. */
    private final Map<Thing, Map<Word, Value>> facts = new LinkedHashMap<>();

    private final Set<String> sensitive;

    private Changes(Release release, Set<String> sensitive) {
        this.sensitive = sensitive;
        single(Word.KIND, "", new Code(Card.kindName(release.kind())));
        release.variables().forEach(this::variable);
        single(Word.MEMORY, "", size(release.requirements().memory()));
        single(Word.STORAGE, "", size(release.requirements().storage()));
        release.architectures().forEach(name -> thing(Word.ARCHITECTURE, name));
        release.dependencies()
                .forEach(needed -> put(thing(Word.DEPENDENCY, needed.name()), Word.VERSION, code(needed.version())));
        release.recipe().files().forEach((path, digest) -> single(Word.FILE, path, new Hidden(digest)));
        if (release.chart() != null) {
            single(Word.APP_VERSION, "", code(release.chart().appVersion()));
        }
        if (release.pod() != null) {
            pod(release.pod());
        }
        if (release.olares() != null) {
            olares(release.olares());
        }
        if (release.strongly() != null) {
            release.strongly()
                    .ports()
                    .forEach(port ->
                            put(thing(Word.PORT, String.valueOf(port.port())), Word.EXPOSED, flag(port.expose())));
            release.strongly().resources().forEach((name, amount) -> single(Word.RESOURCE, name, code(amount)));
        }
    }

    static List<Change> between(Release older, Release newer) {
        var sensitive = new TreeSet<String>();
        Stream.concat(older.variables().stream(), newer.variables().stream())
                .filter(VariableRow::isSensitive)
                .forEach(variable -> sensitive.add(variable.name()));
        Map<Thing, Map<Word, Value>> before = new Changes(older, sensitive).facts;
        Map<Thing, Map<Word, Value>> after = new Changes(newer, sensitive).facts;
        var changes = new ArrayList<Change>();
        for (Thing thing : union(after.keySet(), before.keySet())) {
            Map<Word, Value> was = before.get(thing);
            Map<Word, Value> is = after.get(thing);
            if (is == null) {
                changes.add(new Change(Word.REMOVED, thing.subject(), thing.name(), List.of()));
            } else if (!is.equals(was)) {
                changes.add(new Change(
                        was == null ? Word.ADDED : Word.CHANGED,
                        thing.subject(),
                        thing.name(),
                        details(thing, was, is)));
            }
        }
        changes.sort(Comparator.comparingInt(change -> ORDER.indexOf(change.subject())));
        return changes;
    }

    /** Of a new thing, a "no" is not worth telling. */
    private static List<Detail> details(Thing thing, @Nullable Map<Word, Value> was, Map<Word, Value> is) {
        Map<Word, Value> before = Objects.requireNonNullElse(was, Map.of());
        return union(is.keySet(), before.keySet()).stream()
                .filter(label -> !Objects.equals(before.get(label), is.get(label)))
                .filter(label -> was != null || !flag(false).equals(is.get(label)))
                .filter(label -> thing.subject() != Word.FILE)
                .map(label -> new Detail(label == thing.subject() ? null : label, before.get(label), is.get(label)))
                .toList();
    }

    private void variable(Release.Variable variable) {
        Map<Word, Value> properties = thing(Word.VARIABLE, variable.name());
        String literal = variable.defaultValue();
        put(properties, Word.TYPE, code(Objects.requireNonNullElse(variable.syntax(), variable.type())));
        put(
                properties,
                Word.DEFAULT,
                literal != null && sensitive.contains(variable.name()) ? new Hidden(literal) : code(literal));
        put(properties, Word.GENERATED, code(variable.generator()));
        put(properties, Word.INHERITS, code(variable.inherits()));
        put(
                properties,
                Word.PATTERN,
                variable.regexp() == null ? null : code(variable.regexp().pattern()));
        put(
                properties,
                Word.OPTIONS,
                list(variable.options().stream().map(Release.Option::value).toList()));
        put(properties, Word.REQUIRED, flag(variable.required()));
        put(properties, Word.SECRET, flag(variable.secret()));
        put(properties, Word.FIXED, flag(variable.immutable()));
        put(properties, Word.AUTOMATIC, flag(variable.auto()));
    }

    private void pod(Release.Pod pod) {
        var tags = new TreeMap<String, Set<String>>();
        IMAGE.matcher(pod.template()).results().map(found -> found.group(1)).forEach(image -> {
            String name = image.replaceFirst("(:[\\w.-]*+)?(@.*)?$", "");
            tags.computeIfAbsent(name, unused -> new TreeSet<>())
                    .add(image.substring(Math.min(image.length(), name.length() + 1)));
        });
        tags.forEach((name, all) -> put(thing(Word.IMAGE, name), Word.IMAGE, list(List.copyOf(all))));
        if (pod.hostNetwork()) {
            thing(Word.HOST_NETWORK, "");
        }
        for (Release.Network network : pod.networks()) {
            Map<Word, Value> properties = thing(Word.NETWORK, network.name());
            put(properties, Word.TYPE, code(network.type()));
            put(properties, Word.PORTS, list(network.expose().stream().sorted().toList()));
        }
        Release.CloudProxy proxy = pod.cloudProxy();
        if (proxy != null) {
            Map<Word, Value> properties = thing(Word.CLOUD_PROXY, "");
            put(properties, Word.PORT, code(String.valueOf(proxy.port())));
            put(properties, Word.NETWORK, code(proxy.network()));
            put(properties, Word.PROTECTED, flag(proxy.protectFromVlan()));
        }
    }

    private void olares(Release.Olares olares) {
        olares.middleware().forEach(name -> thing(Word.MIDDLEWARE, name));
        for (Release.Entrance entrance : olares.entrances()) {
            Map<Word, Value> properties = thing(Word.ENTRANCE, entrance.name());
            put(properties, Word.PORT, code(entrance.host() + ":" + entrance.port()));
            put(properties, Word.ACCESS, code(entrance.authLevel()));
        }
    }

    private Map<Word, Value> thing(Word subject, String name) {
        return facts.computeIfAbsent(new Thing(subject, name), unused -> new LinkedHashMap<>());
    }

    private void single(Word subject, String name, @Nullable Value value) {
        if (value != null) {
            thing(subject, name).put(subject, value);
        }
    }

    private static void put(Map<Word, Value> properties, Word label, @Nullable Value value) {
        if (value != null) {
            properties.put(label, value);
        }
    }

    private static @Nullable Value code(@Nullable String text) {
        return text == null || text.isEmpty() ? null : new Code(text);
    }

    private static @Nullable Value list(List<String> items) {
        return code(String.join(", ", items));
    }

    private static @Nullable Value size(@Nullable BigInteger bytes) {
        return bytes == null ? null : new Size(bytes);
    }

    private static Value flag(boolean set) {
        return new Said(set ? Word.YES : Word.NO);
    }

    private static <T> Set<T> union(Set<T> first, Set<T> second) {
        var all = new LinkedHashSet<>(first);
        all.addAll(second);
        return all;
    }
}
