package dev.appfeed.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.api.Part;
import dev.appfeed.internal.check.CheckedApp;
import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.source.yaml.Mapping;
import dev.appfeed.internal.source.yaml.Node;
import dev.appfeed.internal.source.yaml.Scalar;
import dev.appfeed.internal.values.Preview;
import dev.appfeed.internal.values.Setting;
import java.util.List;

/** Makes {@code rendered/}: what each app gives, for people to review. */
public final class RenderedFiles {
    static final String FOLDER = "rendered";

    private static final String WARNING =
            "# For review only: secrets and missing values are placeholders. Do not install this.\n";

    private RenderedFiles() {}

    public static void write(CheckedApp app, FileSink sink) {
        if (app.preview() != null) {
            String folder = FOLDER + "/" + Preview.ENVIRONMENT + "/" + app.app().name() + "/";
            sink.put(
                    Part.RENDERED,
                    folder + "manifests.yaml",
                    (WARNING + YamlWriter.write(app.preview())).getBytes(UTF_8));
            sink.put(
                    Part.RENDERED,
                    folder + "values.yaml",
                    (WARNING
                                    + YamlWriter.write(
                                            values(app.settings(), app.preview().span())))
                            .getBytes(UTF_8));
        }
    }

    private static Node values(List<Setting> settings, Span at) {
        return new Mapping(
                settings.stream()
                        .map(setting -> new Mapping.Entry(
                                Scalar.computed(setting.variable().name(), Scalar.Type.TEXT, at), typed(setting, at)))
                        .toList(),
                at);
    }

    private static Scalar typed(Setting setting, Span at) {
        if (setting.variable().type() == Variable.Type.CHECKBOX) {
            return Scalar.computed(String.valueOf(setting.ticked()), Scalar.Type.BOOLEAN, at);
        }
        return setting.variable().type() == Variable.Type.NUMBER
                        && setting.number().isPresent()
                ? Scalar.computedNumber(setting.text(), at)
                : Scalar.computed(setting.text(), Scalar.Type.TEXT, at);
    }
}
