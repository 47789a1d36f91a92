package dev.appfeed.internal.kind.olares;

import dev.appfeed.feed.Release;
import dev.appfeed.internal.kind.olares.ManifestVersions.InstallModel;
import dev.appfeed.internal.model.ResolvedInstance;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.syntax.yaml.Mapping;
import java.util.List;
import java.util.function.BiConsumer;

/** Builds the values that Olares lays over a chart's own. */
final class InjectedValues {
    private static final String SYSTEM_VERSION = "1.12.6";
    private static final int PASSWORD_LENGTH = 64;

    private final Installation installation;
    private final Manifest manifest;
    private final ResolvedInstance resolved;
    private final ValuesBuilder values;

    private InjectedValues(Installation installation, ResolvedInstance resolved) {
        this.installation = installation;
        this.manifest = installation.manifest();
        this.resolved = resolved;
        this.values = ValuesBuilder.root(manifest.at());
    }

    static Mapping of(Installation installation, ResolvedInstance resolved, Charts charts) {
        return new InjectedValues(installation, resolved).build(charts);
    }

    private Mapping build(Charts charts) {
        addSystem();
        addAccess();
        addStorage();
        ValuesBuilder workloads = values.map("workloads");
        manifest.replicas()
                .counts()
                .forEach(count -> workloads.map(count.workload()).number("replicaCount", count.replicas()));
        ValuesBuilder envs = values.map("olaresEnv");
        manifest.envs()
                .forEach(env -> envs.text(
                        env.name(), resolved.setting(env.name()).orElseThrow().text()));
        manifest.middleware().forEach(this::addMiddleware);
        DependencyValues.add(values, installation, charts);
        HardwareValues.add(values, installation);
        values.tree().merge(installation.overlay());
        HardwareValues.addGoSpellings(values);
        return values.toMapping();
    }

    private void addSystem() {
        values.map("bfl").text("username", installation.user());
        values.map("user").text("zone", installation.zone());
        values.text("admin", installation.admin())
                .flag("isAdmin", installation.byAdmin())
                .text("sysVersion", SYSTEM_VERSION)
                .text("rootPath", installation.rootPath())
                .text("fs_type", BuiltInVariable.ROOTFS_TYPE.valueIn(installation.environment()))
                .text("downloadCdnURL", BuiltInVariable.CDN.valueIn(installation.environment()));
        // Olares no longer makes these, but older charts fail without them.
        values.map("os").text("appKey", "unused").text("appSecret", "unused");
    }

    private void addAccess() {
        Access access = manifest.access();
        ValuesBuilder domains = values.map("domain");
        List<Release.Entrance> entrances = access.entrances();
        for (int i = 0; i < entrances.size(); i++) {
            String label = entrances.size() == 1 ? installation.id() : installation.id() + i;
            domains.text(entrances.get(i).name(), label + "." + installation.zone());
        }
        access.exposedPorts().forEach(values.map("exposePorts")::number);
        if (access.oidcAt() != null) {
            values.map("oidc")
                    .text("issuer", "https://auth." + installation.zone())
                    .map("client")
                    .text("id", installation.id() + "." + installation.user())
                    .text("secret", secret(access.oidcAt(), "oidc", "client", "secret"));
        }
    }

    private void addStorage() {
        String root = installation.rootPath();
        String home = root + "/userspace/" + installation.user();
        values.text("sharedlib", root + "/share");
        ValuesBuilder userspace = values.map("userspace");
        BiConsumer<Permission, String> grant = (permission, path) -> {
            if (manifest.permissions().contains(permission)) {
                userspace.text(permission.key(), path);
            }
        };
        grant.accept(Permission.APP_DATA, home + "/Data/" + installation.release());
        grant.accept(Permission.APP_CACHE, root + "/cache/" + installation.user() + "/" + installation.release());
        grant.accept(Permission.USER_DATA, home + "/Home");
        grant.accept(Permission.APP_COMMON, root + "/rootfs/Common");
    }

    private void addMiddleware(Middleware request) {
        MiddlewareKind kind = request.kind();
        String systemNamespace =
                manifest.schema().model() == InstallModel.V2 ? "os-platform" : "user-system-" + installation.user();
        ValuesBuilder section = values.map(kind.label())
                .text("host", kind.host(systemNamespace))
                .number("port", kind.port());
        if (request.username() != null) {
            section.text("username", kind.realUser(request.username(), installation));
        }
        section.text(
                "password",
                request.password() == null ? secret(request.at(), kind.label(), "password") : request.password());
        ValuesBuilder names = section.map(kind.collection());
        request.names().forEach(name -> names.text(name, kind.realName(name, installation)));
        kind.prefixKey().ifPresent(key -> section.text(key, installation.namespace()));
        if (kind == MiddlewareKind.NATS) {
            ValuesBuilder references = section.map("refs");
            request.references().forEach(name -> references.text(name, kind.realName(name, installation)));
        }
    }

    /** A generated one starts with a letter, so that a chart which leaves it unquoted still gets text. */
    private String secret(Span at, String... path) {
        return installation
                .given(path)
                .orElseGet(() -> "p" + resolved.generator().secret(String.join(".", path), PASSWORD_LENGTH - 1, at));
    }
}
