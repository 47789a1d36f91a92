package dev.appfeed.interop;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Marks tests that run real tools. Without the tools they are skipped, unless {@code -Dinterop.required} is given.
 * {@code -DexcludedGroups=interop} leaves them out.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Tag("interop")
@ExtendWith(Interop.ToolsInstalled.class)
@interface Interop {
    Tool[] value();

    final class ToolsInstalled implements ExecutionCondition {
        @Override
        public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
            List<Path> missing = Stream.of(context.getRequiredTestClass()
                            .getAnnotation(Interop.class)
                            .value())
                    .map(Tool::path)
                    .filter(path -> !Files.isExecutable(path))
                    .toList();
            if (missing.isEmpty()) {
                return ConditionEvaluationResult.enabled("the tools are installed");
            }
            String reason = "there is no " + missing.get(0) + "; .ci/run installs it";
            if (Boolean.getBoolean("interop.required")) {
                throw new IllegalStateException(reason);
            }
            System.err.println("SKIPPED " + context.getDisplayName() + ": " + reason);
            return ConditionEvaluationResult.disabled(reason);
        }
    }
}
