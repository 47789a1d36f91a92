package dev.appfeed.internal.kind.olares;

import dev.appfeed.internal.model.Assignment;
import dev.appfeed.internal.model.Environment;
import java.util.List;
import java.util.Optional;

/**
 * A variable that every Olares has, for {@code valueFrom} to name.
 *
 * @param defaultValue empty if it has none
 */
record BuiltInVariable(String name, EnvType type, String defaultValue, List<String> options) {
    static final String USER_PREFIX = "OLARES_USER_";

    static final BuiltInVariable CDN = system("CDN_SERVICE", EnvType.URL, "https://cdn.olares.com");
    static final BuiltInVariable ROOT_PATH = system("ROOT_PATH", EnvType.STRING, "/olares");
    static final BuiltInVariable ROOTFS_TYPE = system("ROOTFS_TYPE", EnvType.STRING, "fs");
    static final BuiltInVariable CUDA_VERSION = system("CUDA_VERSION", EnvType.STRING, "");

    private static final List<BuiltInVariable> ALL = List.of(
            CDN,
            ROOT_PATH,
            ROOTFS_TYPE,
            CUDA_VERSION,
            system("REMOTE_SERVICE", EnvType.URL, "https://api.olares.com"),
            system("DOCKERHUB_SERVICE", EnvType.URL, ""),
            system("HUGGINGFACE_SERVICE", EnvType.URL, "https://huggingface.co/"),
            system("HUGGINGFACE_TOKEN", EnvType.PASSWORD, ""),
            user("EMAIL", EnvType.STRING, ""),
            user("USERNAME", EnvType.STRING, ""),
            user("PASSWORD", EnvType.PASSWORD, ""),
            user("TIMEZONE", EnvType.STRING, "UTC"),
            user("LANGUAGE", EnvType.STRING, "en-US", "en-US", "zh-CN"),
            user("THEME", EnvType.STRING, "light", "light", "dark"),
            user("SMTP_ENABLED", EnvType.BOOL, ""),
            user("SMTP_SERVER", EnvType.DOMAIN, ""),
            // Olares gives it a type that it does not know itself, and so takes any text.
            user("SMTP_PORT", EnvType.STRING, ""),
            user("SMTP_USERNAME", EnvType.STRING, ""),
            user("SMTP_PASSWORD", EnvType.PASSWORD, ""),
            user("SMTP_FROM_ADDRESS", EnvType.EMAIL, ""),
            user("SMTP_SECURE", EnvType.BOOL, "true"),
            user("SMTP_USE_TLS", EnvType.BOOL, ""),
            user("SMTP_USE_SSL", EnvType.BOOL, ""),
            user("SMTP_SECURITY_PROTOCOLS", EnvType.STRING, "", "tls", "ssl", "starttls", "none"),
            user("OPENAI_APIKEY", EnvType.PASSWORD, ""),
            user("CUSTOM_OPENAI_SERVICE", EnvType.URL, ""),
            user("CUSTOM_OPENAI_APIKEY", EnvType.PASSWORD, ""),
            user("ANTHROPIC_APIKEY", EnvType.PASSWORD, ""),
            user("HUGGINGFACE_SERVICE", EnvType.URL, "https://huggingface.co/"),
            user("HUGGINGFACE_TOKEN", EnvType.PASSWORD, ""),
            user("PYPI_SERVICE", EnvType.URL, "https://pypi.org/simple/"),
            user("GITHUB_SERVICE", EnvType.URL, "https://github.com/"),
            user("GITHUB_TOKEN", EnvType.PASSWORD, ""));

    static Optional<BuiltInVariable> named(String name) {
        return ALL.stream().filter(variable -> variable.name.equals(name)).findFirst();
    }

    static List<String> names() {
        return ALL.stream().map(BuiltInVariable::name).toList();
    }

    /** What the environment's {@code variables} write out for it, else its default. */
    String valueIn(Environment environment) {
        return environment.variables().stream()
                .filter(assignment -> assignment.name().equals(name))
                .map(assignment -> assignment.given() instanceof Assignment.Text given ? given.text() : "")
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(defaultValue);
    }

    private static BuiltInVariable system(String name, EnvType type, String defaultValue) {
        return new BuiltInVariable("OLARES_SYSTEM_" + name, type, defaultValue, List.of());
    }

    private static BuiltInVariable user(String name, EnvType type, String defaultValue, String... options) {
        return new BuiltInVariable(USER_PREFIX + name, type, defaultValue, List.of(options));
    }
}
