package dev.appfeed.internal.kind.olares;

import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.syntax.yaml.Field;
import dev.appfeed.internal.syntax.yaml.Fields;
import dev.appfeed.internal.syntax.yaml.Mapping;
import java.util.List;

/** The parts of a manifest that several readers look into. One that is absent has no keys, and nothing more is said of it. */
record Sections(Fields document, Fields metadata, Fields spec, Fields options, Fields permission) {
    static Sections of(Fields document) {
        return new Sections(
                document,
                required(document, "metadata", "{name: myapp, version: 1.0.0}"),
                required(document, "spec", "{supportArch: [amd64]}"),
                required(document, "options", "{dependencies: [{name: olares, type: system}]}"),
                document.map("permission").orElseGet(() -> absent(document)));
    }

    private static Fields required(Fields document, String key, String example) {
        return document.require(key, example).flatMap(Field::map).orElseGet(() -> absent(document));
    }

    private static Fields absent(Fields document) {
        return Fields.none(Field.document(new Mapping(List.of(), document.at()), new Problems()));
    }
}
