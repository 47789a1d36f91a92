package dev.appfeed.internal.emit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.api.BaseUrl;
import dev.appfeed.feed.Index;
import java.io.StringWriter;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** Makes {@code atom.xml}: the newest releases that are not withdrawn, in the library's default language. */
final class AtomFeed {
    static final String PATH = "atom.xml";

    private static final int MAX_ENTRIES = 100;
    private static final Pattern NOT_XML =
            Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

    private record Item(Index.App app, Index.ReleaseLink release) {
        Instant date() {
            return Objects.requireNonNullElse(release.date(), Instant.EPOCH);
        }
    }

    private final XMLStreamWriter xml;
    private final String locale;
    private final String base;

    private AtomFeed(XMLStreamWriter xml, String locale, String base) {
        this.xml = xml;
        this.locale = locale;
        this.base = base;
    }

    static byte[] of(Index index, @Nullable BaseUrl baseUrl) {
        var text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            new AtomFeed(
                            xml,
                            index.defaultLocale(),
                            baseUrl == null ? "" : baseUrl.uri().toASCIIString())
                    .feed(index);
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException("Writing to a string cannot fail", e);
        }
        return (text + "\n").getBytes(UTF_8);
    }

    private void feed(Index index) throws XMLStreamException {
        List<Item> items = index.apps().stream()
                .filter(app -> app.withdrawn() == null)
                .flatMap(app -> app.releases().stream().map(release -> new Item(app, release)))
                .filter(item -> item.release().withdrawn() == null)
                .sorted(Comparator.comparing(Item::date).reversed())
                .limit(MAX_ENTRIES)
                .toList();
        String title = index.title().in(locale);
        xml.writeStartDocument("UTF-8", "1.0");
        xml.writeCharacters("\n");
        xml.writeStartElement("feed");
        xml.writeDefaultNamespace("http://www.w3.org/2005/Atom");
        xml.writeAttribute("xml:lang", locale);
        element("id", base.isEmpty() ? id(title) : base + PATH);
        element("title", title);
        element("updated", (items.isEmpty() ? Instant.EPOCH : items.get(0).date()).toString());
        link("self", PATH);
        link("alternate", "index.html");
        xml.writeStartElement("author");
        element("name", title);
        xml.writeEndElement();
        for (Item item : items) {
            xml.writeCharacters("\n");
            entry(item);
        }
        xml.writeEndDocument();
    }

    private void entry(Item item) throws XMLStreamException {
        Index.App app = item.app();
        xml.writeStartElement("entry");
        // Nothing in it changes with the prose or the host, or readers would show the release again.
        element("id", id(app.name() + " " + item.release().version() + " " + item.date()));
        element("title", app.displayName().in(locale) + " " + item.release().version());
        element("updated", item.date().toString());
        link("alternate", "apps/" + app.name() + "/index.html");
        element("summary", app.description().in(locale));
        xml.writeEndElement();
    }

    private void element(String name, String text) throws XMLStreamException {
        xml.writeStartElement(name);
        xml.writeCharacters(NOT_XML.matcher(text).replaceAll("\uFFFD"));
        xml.writeEndElement();
    }

    private void link(String relation, String path) throws XMLStreamException {
        xml.writeEmptyElement("link");
        xml.writeAttribute("rel", relation);
        xml.writeAttribute("href", base + path);
    }

    private static String id(String name) {
        return "urn:uuid:" + UUID.nameUUIDFromBytes(name.getBytes(UTF_8));
    }
}
