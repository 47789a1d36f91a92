package dev.appfeed;

import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.appfeed.api.Progress;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Lists the public Java API, one line for each fact that a caller's code can depend on. */
final class PublicApi {
    private static final Set<String> OF_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");

    private PublicApi() {}

    static SortedSet<String> lines() {
        var lines = new TreeSet<String>();
        describe(AppFeed.class, lines);
        for (JavaClass found : new ClassFileImporter().importPackages("dev.appfeed.api", "dev.appfeed.feed")) {
            if (!found.getPackageName().contains(".internal") && found.isTopLevelClass()) {
                describe(found.reflect(), lines);
            }
        }
        // Callers implement this interface, so a further abstract method would break them.
        lines.add("dev.appfeed.api.Progress requires only "
                + Arrays.stream(Progress.class.getMethods())
                        .filter(method -> Modifier.isAbstract(method.getModifiers()))
                        .map(method -> method.getName() + signature(method))
                        .sorted()
                        .collect(joining(", ")));
        return lines;
    }

    private static void describe(Class<?> type, Set<String> lines) {
        if (!Modifier.isPublic(type.getModifiers())) {
            return;
        }
        String name = type.getName();
        lines.add(name + " is "
                + (type.isInterface()
                        ? "an interface"
                        : type.isEnum() ? "an enum" : type.isRecord() ? "a record" : "a class"));
        if (type.getSuperclass() != null
                && !Set.<Class<?>>of(Object.class, Record.class, Enum.class).contains(type.getSuperclass())) {
            lines.add(name + " extends " + shortName(type.getGenericSuperclass()));
        }
        for (Type parent : type.getGenericInterfaces()) {
            lines.add(name + " implements " + shortName(parent));
        }
        for (Field field : type.getFields()) {
            lines.add(name + " " + field.getName() + ": " + staticWord(field.getModifiers())
                    + shortName(field.getGenericType()));
        }
        for (Constructor<?> constructor : type.getConstructors()) {
            lines.add(name + " new" + signature(constructor));
        }
        for (Method method : type.getMethods()) {
            if (method.getDeclaringClass().getName().startsWith("dev.appfeed.")
                    && !method.isBridge()
                    && !OF_EVERY_OBJECT.contains(method.getName())) {
                lines.add(name + " " + method.getName() + signature(method) + ": " + staticWord(method.getModifiers())
                        + shortName(method.getGenericReturnType()));
            }
        }
        for (Class<?> nested : type.getDeclaredClasses()) {
            describe(nested, lines);
        }
    }

    private static String signature(Executable code) {
        Type[] thrown = code.getGenericExceptionTypes();
        return "(" + shortNames(code.getGenericParameterTypes()) + (code.isVarArgs() ? " as varargs)" : ")")
                + (thrown.length == 0 ? "" : " throws " + shortNames(thrown));
    }

    private static String staticWord(int modifiers) {
        return Modifier.isStatic(modifiers) ? "static " : "";
    }

    private static String shortNames(Type[] types) {
        return Arrays.stream(types).map(PublicApi::shortName).collect(joining(", "));
    }

    private static String shortName(Type type) {
        return type.getTypeName().replaceAll("\\b(java\\.lang|java\\.util|dev\\.appfeed)\\.", "");
    }
}
