package dev.appfeed.internal.problem;

import java.util.Arrays;
import java.util.Optional;

/** Everything that appfeed can say about a library. The ids are a promise: add to them, never change one. */
public enum Rule {
    LIBRARY_MISSING("library.missing", Level.FATAL),
    LIBRARY_EMPTY("library.empty", Level.WARNING),
    LIBRARY_UNKNOWN_APP("library.unknown-app", Level.FATAL),
    LIBRARY_UNKNOWN_ENVIRONMENT("library.unknown-environment", Level.FATAL),
    LIBRARY_UNKNOWN_INSTANCE("library.unknown-instance", Level.FATAL),
    SETTINGS_VALUE("settings.value", Level.FATAL),
    SETTINGS_UNKNOWN_NAME("settings.unknown-name", Level.WARNING),
    GIT_SHALLOW("git.shallow", Level.WARNING),
    GIT_UNREADABLE("git.unreadable", Level.WARNING),
    GIT_BASE("git.base", Level.FATAL),
    OUTPUT_FOREIGN("output.foreign", Level.FATAL),
    OUTPUT_UNWRITABLE("output.unwritable", Level.FATAL),
    PUBLISH_CHANGED("publish.changed", Level.FATAL),
    PUBLISH_PRUNED("publish.pruned", Level.FATAL),
    PUBLISH_CHART_TAKEN("publish.chart-taken", Level.FATAL),
    PUBLISH_NOT_LATEST("publish.not-latest", Level.WARNING),
    PUBLISH_APP_MISSING("publish.app-missing", Level.WARNING),
    PUBLISH_BEHIND("publish.behind", Level.WARNING),
    PUBLISH_UNCOMMITTED("publish.uncommitted", Level.WARNING),
    PUBLISH_UNKNOWN_VERSION("publish.unknown-version", Level.ERROR),
    PUBLISH_EARLIER("publish.earlier", Level.FATAL),
    PUBLISH_KEY("publish.key", Level.FATAL),
    PUBLISH_FIRST_SIGNATURE("publish.first-signature", Level.WARNING),
    PUBLISH_FOREIGN("publish.foreign", Level.WARNING),
    PUBLISH_INDEX_SIZE("publish.index-size", Level.FATAL),
    PUBLISH_BRANCH("publish.branch", Level.FATAL),
    COMMENT_NOT_POSTED("comment.not-posted", Level.WARNING),
    COMMENT_FAILED("comment.failed", Level.ERROR),
    SCAFFOLD_EXISTS("scaffold.exists", Level.FATAL),

    FILE_UNREADABLE("file.unreadable", Level.FATAL),
    FILE_LINK("file.link", Level.FATAL),
    FILE_ENCODING("file.encoding", Level.FATAL),
    FILE_LFS_POINTER("file.lfs-pointer", Level.FATAL),
    FILE_AMBIGUOUS("file.ambiguous", Level.FATAL),
    FILE_IGNORED("file.ignored", Level.WARNING),
    README_LINK("readme.link", Level.WARNING),
    LIMIT_FILE_SIZE("limit.file-size", Level.FATAL),
    LIMIT_APP_SIZE("limit.app-size", Level.FATAL),
    LIMIT_YAML_DEPTH("limit.yaml-depth", Level.FATAL),
    LIMIT_YAML_ALIASES("limit.yaml-aliases", Level.FATAL),
    LIMIT_RENDERING("limit.rendering", Level.FATAL),
    LIMIT_REGEXP("limit.regexp", Level.FATAL),
    YAML_SYNTAX("yaml.syntax", Level.FATAL),
    YAML_DOCUMENTS("yaml.documents", Level.FATAL),
    YAML_DUPLICATE_KEY("yaml.duplicate-key", Level.ERROR),
    FIELD_MISSING("field.missing", Level.FATAL),
    FIELD_TYPE("field.type", Level.FATAL),
    FIELD_UNKNOWN("field.unknown", Level.WARNING),

    APP_UNRECOGNIZED("app.unrecognized", Level.ERROR),
    APP_OLD_LAYOUT("app.old-layout", Level.FATAL),
    APP_MISSING_FILE("app.missing-file", Level.FATAL),
    APP_NAME("app.name", Level.FATAL),
    APP_VERSION("app.version", Level.FATAL),
    APP_ARCHITECTURE("app.architecture", Level.FATAL),
    APP_LINK("app.link", Level.WARNING),
    APP_LOGO("app.logo", Level.WARNING),
    APP_DEPENDENCY("app.dependency", Level.WARNING),
    SIZE_INVALID("size.invalid", Level.FATAL),
    SIZE_AMBIGUOUS("size.ambiguous", Level.WARNING),
    TRANSLATION_UNKNOWN("translation.unknown", Level.WARNING),

    VARIABLE_NAME("variable.name", Level.FATAL),
    VARIABLE_NAME_CASE("variable.name-case", Level.WARNING),
    VARIABLE_DUPLICATE("variable.duplicate", Level.FATAL),
    VARIABLE_RESERVED("variable.reserved", Level.FATAL),
    VARIABLE_TYPE("variable.type", Level.FATAL),
    VARIABLE_REGEXP("variable.regexp", Level.FATAL),
    VARIABLE_DEFAULT("variable.default", Level.ERROR),
    VARIABLE_AMBIGUOUS_DEFAULT("variable.ambiguous-default", Level.WARNING),
    VARIABLE_SECRET_DEFAULT("variable.secret-default", Level.WARNING),
    VARIABLE_GENERATOR("variable.generator", Level.FATAL),
    VARIABLE_UNKNOWN_GENERATOR("variable.unknown-generator", Level.WARNING),
    VARIABLE_AUTO_MUTABLE("variable.auto-mutable", Level.FATAL),
    VARIABLE_AUTO_EMPTY("variable.auto-empty", Level.WARNING),
    VARIABLE_REVEAL_ONCE("variable.reveal-once", Level.FATAL),
    VARIABLE_UNUSED("variable.unused", Level.ERROR),

    NETWORK_TYPE("network.type", Level.FATAL),
    NETWORK_EXPOSE("network.expose", Level.FATAL),
    NETWORK_HOST("network.host", Level.FATAL),
    NETWORK_HOST_VARIES("network.host-varies", Level.WARNING),
    PROXY_PORT("proxy.port", Level.FATAL),
    PROXY_NETWORK("proxy.network", Level.FATAL),
    PROXY_HOST("proxy.host", Level.FATAL),
    STRONGLY_PORT("strongly.port", Level.FATAL),
    STRONGLY_RESOURCES("strongly.resources", Level.ERROR),
    STRONGLY_SECRET_VALUE("strongly.secret-value", Level.FATAL),
    STRONGLY_CONFIG("strongly.config", Level.WARNING),
    CHART_INVALID("chart.invalid", Level.FATAL),
    CHART_NAME("chart.name", Level.WARNING),
    CHART_NAME_CLASH("chart.name-clash", Level.FATAL),
    CHART_VERSION("chart.version", Level.WARNING),
    CHART_DEPENDENCY("chart.dependency", Level.FATAL),
    CHART_UNSAFE("chart.unsafe", Level.FATAL),
    CHART_TEMPLATE("chart.template", Level.FATAL),
    CHART_VALUES("chart.values", Level.FATAL),
    CHART_PREVIEW("chart.preview", Level.WARNING),
    CHART_KEY("chart.key", Level.FATAL),
    CHART_DUPLICATE_KEY("chart.duplicate-key", Level.WARNING),
    CHART_FIELD("chart.field", Level.WARNING),
    CHART_UNPARSED("chart.unparsed", Level.WARNING),
    CHART_RANDOM("chart.random", Level.WARNING),
    CHART_UNAVAILABLE("chart.unavailable", Level.FATAL),
    GREATBEAR_METADATA("greatbear.metadata", Level.FATAL),
    GREATBEAR_RUNTIME_NO_ACTION("greatbear.runtime-no-action", Level.FATAL),
    GREATBEAR_RUNTIME_SYNTAX("greatbear.runtime-syntax", Level.FATAL),
    GREATBEAR_RUNTIME_FUNCTION("greatbear.runtime-function", Level.FATAL),
    GREATBEAR_RUNTIME_VARIABLE("greatbear.runtime-variable", Level.FATAL),
    GREATBEAR_INSTANCE_LABEL("greatbear.instance-label", Level.ERROR),
    OLARES_NAME("olares.name", Level.WARNING),
    OLARES_LAYOUT("olares.layout", Level.WARNING),
    OLARES_FIELD("olares.field", Level.WARNING),
    OLARES_SCHEMA("olares.schema", Level.WARNING),
    OLARES_SYSTEM_VERSION("olares.system-version", Level.WARNING),
    OLARES_ENTRANCE("olares.entrance", Level.WARNING),
    OLARES_UPLOAD("olares.upload", Level.WARNING),
    OLARES_ENV("olares.env", Level.WARNING),
    OLARES_VALUE_FROM("olares.value-from", Level.WARNING),
    OLARES_TRANSLATION("olares.translation", Level.WARNING),
    OLARES_RESOURCES("olares.resources", Level.WARNING),
    OLARES_PERMISSION("olares.permission", Level.WARNING),
    OLARES_WORKLOAD("olares.workload", Level.WARNING),
    OLARES_NAMESPACE("olares.namespace", Level.WARNING),
    OLARES_STRATEGY("olares.strategy", Level.WARNING),
    OLARES_PRIVILEGE("olares.privilege", Level.WARNING),

    ENVIRONMENT_NAME("environment.name", Level.FATAL),
    ENVIRONMENT_VALUE("environment.value", Level.FATAL),
    INSTANCE_NAME("instance.name", Level.FATAL),
    INSTANCE_UNKNOWN_KEY("instance.unknown-key", Level.FATAL),
    INSTANCE_UNKNOWN_APP("instance.unknown-app", Level.FATAL),
    INSTANCE_ARCHITECTURE("instance.architecture", Level.ERROR),
    INSTANCE_NAME_CLASH("instance.name-clash", Level.WARNING),
    INSTANCE_SINGLETON("instance.singleton", Level.ERROR),
    INSTANCE_UNEDITABLE("instance.uneditable", Level.FATAL),
    VALUE_SYNTAX("value.syntax", Level.FATAL),
    VALUE_UNKNOWN("value.unknown", Level.ERROR),
    VALUE_INVALID("value.invalid", Level.FATAL),
    VALUE_REQUIRED("value.required", Level.FATAL),
    VALUE_AUTO("value.auto", Level.FATAL),
    VALUE_PLATFORM("value.platform", Level.FATAL),
    VALUE_IMMUTABLE("value.immutable", Level.FATAL),
    VALUE_LITERAL_SECRET("value.literal-secret", Level.FATAL),
    VALUE_DOTENV_SECRET("value.dotenv-secret", Level.WARNING),
    VALUE_FROM_ENV("value.from-env", Level.FATAL),
    VALUE_DEVICE("value.device", Level.FATAL),
    VALUE_RANDOM("value.random", Level.WARNING),
    VALUE_OVERRIDDEN("value.overridden", Level.WARNING),

    TEMPLATE_SYNTAX("template.syntax", Level.FATAL),
    TEMPLATE_OTHER_FILE("template.other-file", Level.FATAL),
    TEMPLATE_UNKNOWN_NAME("template.unknown-name", Level.FATAL),
    TEMPLATE_UNDECLARED("template.undeclared", Level.FATAL),
    TEMPLATE_UNSUPPORTED("template.unsupported", Level.FATAL),
    TEMPLATE_TYPE("template.type", Level.FATAL),
    TEMPLATE_VALUE("template.value", Level.FATAL),
    TEMPLATE_PREVIEW("template.preview", Level.WARNING),
    TEMPLATE_UNDEFINED("template.undefined", Level.WARNING),
    TEMPLATE_UNSAFE_PLACEHOLDER("template.unsafe-placeholder", Level.WARNING),
    TEMPLATE_BRANCHES("template.branches", Level.WARNING),

    POD_KIND("pod.kind", Level.FATAL),
    POD_CONTAINERS("pod.containers", Level.FATAL),
    POD_RESTART_POLICY("pod.restart-policy", Level.ERROR),
    POD_STATUS("pod.status", Level.ERROR),
    POD_VOLUME("pod.volume", Level.WARNING),
    POD_VALUE("pod.value", Level.WARNING),
    RESOURCE_UNKNOWN_FIELD("resource.unknown-field", Level.ERROR),
    RESOURCE_FIELD_TYPE("resource.field-type", Level.ERROR),
    RESOURCE_UNQUOTED_TEXT("resource.unquoted-text", Level.WARNING);

    /** How a rule counts. A fatal one is an error that no setting lowers, because no sound output would follow. */
    public enum Level {
        OFF,
        WARNING,
        ERROR,
        FATAL
    }

    private final String id;
    private final Level level;

    Rule(String id, Level level) {
        this.id = id;
        this.level = level;
    }

    public String id() {
        return id;
    }

    public Level defaultLevel() {
        return level;
    }

    public static Optional<Rule> withId(String id) {
        return Arrays.stream(values()).filter(rule -> rule.id.equals(id)).findFirst();
    }
}
