package dev.appfeed.internal.site;

import gg.jte.Content;
import gg.jte.TemplateOutput;
import gg.jte.html.escape.Escape;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A comment from a chart. In a template it is escaped, and its web addresses and Markdown code spans are marked up. */
record Comment(String text) implements Content {
    private static final Pattern MARKUP = Pattern.compile(
            "`(?<code>[^`\\n]{1,200}+)`|\\[(?<label>[^\\[\\]\\n]{1,200}+)]\\((?<target>https?://[^\\s()]{1,500}+)\\)|https?://[\\w#%&+,./:;=?@~-]{0,500}[\\w/]");

    @Override
    public void writeTo(TemplateOutput output) {
        int written = 0;
        for (Matcher found = MARKUP.matcher(text); found.find(); written = found.end()) {
            Escape.htmlContent(text.substring(written, found.start()), output);
            if (found.group("code") != null) {
                output.writeContent("<code>");
                Escape.htmlContent(found.group("code"), output);
                output.writeContent("</code>");
            } else {
                output.writeContent("<a href=\"");
                Escape.htmlAttribute(Objects.requireNonNullElse(found.group("target"), found.group()), output);
                output.writeContent("\">");
                Escape.htmlContent(Objects.requireNonNullElse(found.group("label"), found.group()), output);
                output.writeContent("</a>");
            }
        }
        Escape.htmlContent(text.substring(written), output);
    }
}
