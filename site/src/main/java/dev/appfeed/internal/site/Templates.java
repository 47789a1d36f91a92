package dev.appfeed.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.html.HtmlTemplateOutput;
import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.StringOutput;
import java.util.function.Consumer;

/**
 * Runs the templates. Calling the generated classes directly has the compiler check each argument, and avoids jte's
 * look-up by name, which depends on the thread's context class loader.
 */
@SuppressWarnings("NullAway") // The generated code does not declare that its interceptor is optional.
final class Templates {
    private Templates() {}

    static byte[] render(CatalogPage page) {
        return toBytes(output -> JtecatalogGenerated.render(output, null, page));
    }

    static byte[] render(AppPage page) {
        return toBytes(output -> JteappGenerated.render(output, null, page));
    }

    static byte[] render(SubscribePage page) {
        return toBytes(output -> JtesubscribeGenerated.render(output, null, page));
    }

    static byte[] render(NotFoundPage page) {
        return toBytes(output -> JtemissingGenerated.render(output, null, page));
    }

    private static byte[] toBytes(Consumer<HtmlTemplateOutput> template) {
        var html = new StringOutput(32 * 1024);
        template.accept(new OwaspHtmlTemplateOutput(html));
        return (html.toString().strip() + "\n").getBytes(UTF_8);
    }
}
