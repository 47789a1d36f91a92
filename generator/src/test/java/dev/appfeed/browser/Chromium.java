package dev.appfeed.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.SystemPrograms;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Gives tests one shared {@link Browser}, and fails a test that leaves an error in its console. Without Chromium and
 * its driver on the {@code PATH} the tests are skipped, unless {@code -Dbrowser.required} is given.
 */
final class Chromium implements ExecutionCondition, ParameterResolver, AfterEachCallback {
    private static final Optional<Path> BROWSER = SystemPrograms.find("chromium", "chromium-browser", "google-chrome");
    private static final Optional<Path> DRIVER = SystemPrograms.find("chromedriver");
    private static final String MISSING = "chromium and chromedriver are not both on the PATH";

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        if (BROWSER.isPresent() && DRIVER.isPresent()) {
            return ConditionEvaluationResult.enabled("Chromium is installed");
        }
        if (Boolean.getBoolean("browser.required")) {
            throw new IllegalStateException(MISSING);
        }
        System.err.println("SKIPPED " + context.getDisplayName() + ": " + MISSING);
        return ConditionEvaluationResult.disabled(MISSING);
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Browser.class;
    }

    @Override
    public Browser resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return browser(context);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Browser browser = browser(context);
        var errors = browser.takeErrors();
        browser.reset();
        assertThat(errors).as("the console").isEmpty();
    }

    private static Browser browser(ExtensionContext context) {
        return context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(
                        Browser.class, key -> new Browser(BROWSER.orElseThrow(), DRIVER.orElseThrow()), Browser.class);
    }
}
