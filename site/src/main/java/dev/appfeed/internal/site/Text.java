package dev.appfeed.internal.site;

import gg.jte.Content;
import gg.jte.TemplateOutput;
import gg.jte.html.escape.Escape;

/**
 * Plain text that knows its language. In a template it is escaped, and marked if the page has another language. Use
 * {@link #value} in attributes and in {@code <title>}, which take no markup.
 */
record Text(String value, String locale, String pageLocale) implements Content {
    @Override
    public void writeTo(TemplateOutput output) {
        if (locale.equals(pageLocale)) {
            Escape.htmlContent(value, output);
            return;
        }
        output.writeContent("<span lang=\"");
        Escape.htmlAttribute(locale, output);
        output.writeContent("\" dir=\"" + LanguageTags.direction(locale) + "\">");
        Escape.htmlContent(value, output);
        output.writeContent("</span>");
    }
}
