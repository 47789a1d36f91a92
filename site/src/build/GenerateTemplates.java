import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.resolve.DirectoryCodeResolver;
import java.nio.file.Path;

/** Run by the build: turns the templates in the first argument's folder into Java sources in the second's. */
final class GenerateTemplates {
    /** The pages' own package, so that the types which templates read need not be public. */
    private static final String PACKAGE = "dev.appfeed.internal.site";

    public static void main(String[] args) {
        var templates = new DirectoryCodeResolver(Path.of(args[0]));
        var engine = TemplateEngine.create(templates, Path.of(args[1]), ContentType.Html, null, PACKAGE);
        engine.setTrimControlStructures(true);
        engine.cleanAll();
        engine.generateAll();
    }
}
