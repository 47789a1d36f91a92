package dev.appfeed.internal.kind.olares;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.internal.model.Environment;
import dev.appfeed.internal.model.Instance;
import dev.appfeed.internal.model.ResolvedInstance;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/**
 * Who installs an app, and on what. The injected values follow from these facts.
 *
 * @param release the app's name or, for a copy, the instance's
 * @param manifest the view that the user gets
 * @param overlay the environment's {@code platform} section
 */
record Installation(
        String app,
        String release,
        String user,
        String admin,
        Manifest manifest,
        Environment environment,
        Mapping overlay) {
    private static final String DEFAULT_USER = "alice";

    static Installation of(String app, Views<Manifest> manifests, ResolvedInstance resolved) {
        Mapping overlay = resolved.overlay().get();
        String user = text(overlay, "bfl", "username").orElse(DEFAULT_USER);
        boolean isAdmin = overlay.scalar("isAdmin").map(Scalar::isTrue).orElse(true);
        String someoneElse = user.equals(DEFAULT_USER) ? "admin" : DEFAULT_USER;
        String admin = text(overlay, "admin").orElse(isAdmin ? user : someoneElse);
        Manifest manifest = admin.equals(user) ? manifests.admin() : manifests.user();
        Instance instance = resolved.instance();
        return new Installation(
                app,
                manifest.placement().allowsCopies() ? instance.name() : app,
                user,
                admin,
                manifest,
                instance.environment(),
                overlay);
    }

    boolean byAdmin() {
        return admin.equals(user);
    }

    String namespace() {
        return manifest.placement().scope().namespace(release, user);
    }

    /** The manifest knows the workloads of a copy by the names that they have in the original. */
    String declaredName(String workload) {
        boolean original = workload.equals(app)
                || manifest.replicas().counts().stream()
                        .anyMatch(count -> count.workload().equals(workload));
        return original ? workload : workload.replace(release, app);
    }

    /** What Olares calls the app in host names: the start of its name's MD5. */
    String id() {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("MD5").digest(release.getBytes(UTF_8)), 0, 4);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JVM has MD5", e);
        }
    }

    String zone() {
        return given("user", "zone").orElse(user + ".olares.com");
    }

    String rootPath() {
        return given("rootPath").orElse(BuiltInVariable.ROOT_PATH.valueIn(environment));
    }

    String architecture() {
        List<String> supported = manifest.architectures();
        return given("cluster", "arch")
                .or(() -> Optional.ofNullable(environment.architecture()).map(Scalar::text))
                .orElse(supported.isEmpty() || supported.contains("amd64") ? "amd64" : supported.get(0));
    }

    /** The one that the environment names, else the most usual that the app lists for this architecture. */
    String acceleratorMode() {
        return given("GPU", "Type")
                .or(() -> given("gpu"))
                .or(() -> Accelerator.KNOWN.stream()
                        .filter(accelerator -> accelerator.runsOn(architecture()))
                        .map(Accelerator::mode)
                        .filter(mode -> manifest.budgets().stream().anyMatch(budget -> mode.equals(budget.mode())))
                        .findFirst())
                .orElse(Accelerator.KNOWN.get(0).mode());
    }

    /** What the environment's {@code platform} section has at a path. */
    Optional<String> given(String... path) {
        return text(overlay, path);
    }

    private static Optional<String> text(Mapping overlay, String... path) {
        return Nodes.find(overlay, List.of(path))
                .filter(Scalar.class::isInstance)
                .map(node -> ((Scalar) node).text());
    }
}
