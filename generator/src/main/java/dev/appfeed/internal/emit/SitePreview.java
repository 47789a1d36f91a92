package dev.appfeed.internal.emit;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.model.CheckedApp;
import dev.appfeed.internal.model.Rendering;
import dev.appfeed.internal.site.AppSource.Document;
import dev.appfeed.internal.site.AppSource.Preview;
import dev.appfeed.internal.site.AppSource.Service;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.YamlWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;

/** Picks the one rendering of an app that may be published: that of its defaults. Instances are private. */
final class SitePreview {
    private SitePreview() {}

    static Optional<Preview> of(CheckedApp checked) {
        return rendering(checked).map(rendered -> preview(checked.app().version(), rendered));
    }

    static Optional<Rendering> rendering(CheckedApp checked) {
        return checked.preview().filter(SitePreview::hasOnlyDefaults);
    }

    /** An app's own {@code .env} reaches its preview too, and is not published. */
    private static boolean hasOnlyDefaults(Rendering rendered) {
        return rendered.settings().stream().allMatch(setting -> setting.assignment() == null || setting.placeholder());
    }

    private static Preview preview(String version, Rendering rendered) {
        var documents = new ArrayList<Document>();
        var services = new ArrayList<Service>();
        for (Node node : rendered.resources()) {
            if (node instanceof Mapping body) {
                var resource = new KubernetesResource(body);
                documents.add(new Document(resource.kind(), resource.name(), YamlWriter.write(body), true));
                if (resource.kind().equals("Service")) {
                    body.mapping("spec").ifPresent(spec -> services.add(service(resource.name(), spec)));
                }
            }
        }
        rendered.verbatim().forEach(text -> documents.add(new Document("YAML", "", text, true)));
        new TreeMap<>(rendered.files()).forEach((path, text) -> documents.add(new Document("", path, text, false)));
        return new Preview(version, documents, services);
    }

    private static Service service(String name, Mapping spec) {
        List<String> ports = spec.mappings("ports").stream()
                .flatMap(port -> port
                        .text("port")
                        .map(number -> number + "/"
                                + port.text("protocol").orElse("TCP").toLowerCase(Locale.ROOT))
                        .stream())
                .toList();
        return new Service(name, spec.text("type").orElse("ClusterIP"), ports);
    }
}
