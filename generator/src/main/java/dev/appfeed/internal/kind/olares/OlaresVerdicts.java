package dev.appfeed.internal.kind.olares;

import dev.appfeed.feed.Release;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import dev.appfeed.internal.verdict.Opening;
import dev.appfeed.internal.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** What an Olares manifest opens and what installations rely on, for a review. */
final class OlaresVerdicts {
    private static final List<String> STRICT_LEVELS = List.of("one_factor", "two_factor", "system", "private");

    private OlaresVerdicts() {}

    static Stream<Opening> openings(Manifest manifest, Node document) {
        var found = new ArrayList<Opening>();
        for (Release.Entrance entrance : manifest.access().entrances()) {
            String name = entrance.name();
            String scope = "entrance/" + name;
            if (entrance.authLevel().equals("public")) {
                found.add(new Opening(
                        Verdict.Type.PORT_EXPOSED.because("the entrance {} is public", name), scope, false));
            } else if (entrance.authLevel().equals("internal")) {
                found.add(new Opening(
                        Verdict.Type.SIGN_IN.because("the entrance {} needs no sign-in from the local network", name),
                        scope + "/internal",
                        true));
            } else {
                found.add(new Opening(
                        Verdict.Type.PORT_EXPOSED.because("it has the new entrance {}", name),
                        scope + "/internal/private",
                        true));
            }
        }
        policies(document, List.of("public"))
                .forEach(policy -> found.add(new Opening(
                        Verdict.Type.SIGN_IN.because(
                                "the paths {} of the entrance {} need no sign-in", policy.paths(), policy.entrance()),
                        "entrance/" + policy.entrance() + "/paths "
                                + policy.paths().replace('/', ' '),
                        false)));
        manifest.access()
                .ports()
                .forEach(port -> found.add(Opening.of(
                        Verdict.Type.PORT_EXPOSED.because("the platform opens a port to {}", target(port)))));
        Nodes.items(document, "tailscale.acls")
                .forEach(rule -> Nodes.items(rule, "dst")
                        .forEach(target -> found.add(Opening.of(Verdict.Type.PORT_EXPOSED.because(
                                "the VPN reaches {}", Nodes.yaml(target).replace("\"", ""))))));
        return Stream.concat(found.stream(), permissions(document));
    }

    /** An app's own data and cache folders are not among them. */
    private static Stream<Opening> permissions(Node document) {
        var found = new ArrayList<Opening>();
        userFolders(document)
                .forEach(folder -> found.add(new Opening(
                        Verdict.Type.PERMISSION.because("it can use the user's folder {}", folder),
                        "files/" + folder,
                        false)));
        Map.of(
                        "permission.externalData",
                        "it can use external drives and shares",
                        "permission.appCommon",
                        "it can use the folder that all apps share")
                .entrySet()
                .stream()
                .sorted(Map.Entry.comparingByKey())
                .filter(flag -> Nodes.text(document, flag.getKey()).equals("true"))
                .forEach(flag -> found.add(Opening.of(Verdict.Type.PERMISSION.because(flag.getValue()))));
        for (Node request : Nodes.items(document, "permission.sysData")) {
            String api = Nodes.text(request, "group") + "/" + Nodes.text(request, "dataType");
            found.add(Opening.of(Verdict.Type.PERMISSION.because("it can call the system's API {}", api)));
        }
        for (Node request : Nodes.items(document, "permission.provider")) {
            found.add(Opening.of(
                    Verdict.Type.PERMISSION.because("it can call the app {}", Nodes.text(request, "appName"))));
        }
        Nodes.scalar(document, "permission.serviceAccount")
                .ifPresent(account -> found.add(
                        Opening.of(Verdict.Type.PERMISSION.because("it acts as the account {}", account.text()))));
        Nodes.items(document, "options.allowedOutboundPorts")
                .forEach(port -> found.add(Opening.of(Verdict.Type.PERMISSION.because(
                        "it can connect out to port {}", Nodes.yaml(port).replace("\"", "")))));
        return found.stream();
    }

    static Stream<Verdict.Reason> reliances(Manifest manifest, Node document) {
        var found = new ArrayList<Verdict.Reason>();
        manifest.access()
                .entrances()
                .forEach(entrance ->
                        found.add(Verdict.Type.ADDRESS_REMOVED.because("the entrance {} is gone", entrance.name())));
        Nodes.items(document, "sharedEntrances")
                .forEach(entrance -> found.add(Verdict.Type.ADDRESS_REMOVED.because(
                        "the shared entrance {} is gone", Nodes.text(entrance, "name"))));
        for (Mapping port : manifest.access().ports()) {
            String outside = Nodes.text(port, "exposePort");
            found.add(Verdict.Type.ADDRESS_REMOVED.because(
                    "the platform no longer opens the port {}",
                    outside.isEmpty() ? Nodes.text(port, "name") : outside));
        }
        // A mode that Olares has since dropped is read too, which the manifest's budgets would leave out.
        Stream.of("spec.accelerator", "spec.resources")
                .flatMap(path -> Nodes.items(document, path).stream())
                .map(budget -> Nodes.text(budget, "mode"))
                .filter(mode -> !mode.isEmpty())
                .forEach(mode -> found.add(
                        Verdict.Type.ACCELERATOR_REMOVED.because("it no longer runs with the accelerator {}", mode)));
        for (Middleware request : manifest.middleware()) {
            request.names()
                    .forEach(name -> found.add(Verdict.Type.DATABASE_REMOVED.because(
                            "its data in " + request.kind().label() + " under the name {} is left behind", name)));
        }
        return Stream.concat(found.stream(), safeguards(document));
    }

    /** The folders of the host that Olares gives the app, as they are in its injected values. */
    static List<String> grantedFolders(Node values, Node document) {
        String home = Nodes.text(values, "userspace.userData").replaceFirst("Home$", "");
        Stream<String> own =
                Stream.of("appData", "appCache", "appCommon").map(key -> Nodes.text(values, "userspace." + key));
        Stream<String> external = Stream.of(Nodes.text(values, "sharedlib"))
                .filter(any -> Nodes.text(document, "permission.externalData").equals("true"));
        return Stream.of(own, external, userFolders(document).map(folder -> home + folder))
                .flatMap(Function.identity())
                .filter(path -> path.startsWith("/"))
                .toList();
    }

    /** Policies that ask for more sign-in than their entrance may. */
    private static Stream<Verdict.Reason> safeguards(Node document) {
        return policies(document, STRICT_LEVELS)
                .map(policy -> Verdict.Type.SIGN_IN.because(
                        "the paths {} no longer have a sign-in rule of their own", policy.paths()));
    }

    private record Policy(String entrance, String paths) {}

    private static Stream<Policy> policies(Node document, List<String> levels) {
        String first = Nodes.items(document, "entrances").stream()
                .map(entrance -> Nodes.text(entrance, "name"))
                .findFirst()
                .orElse("");
        return Nodes.items(document, "options.policies").stream()
                .filter(policy -> levels.contains(Nodes.text(policy, "level")))
                .map(policy -> new Policy(
                        Nodes.scalar(policy, "entranceName").map(Scalar::text).orElse(first),
                        Nodes.text(policy, "uriRegex")));
    }

    private static Stream<String> userFolders(Node document) {
        return Nodes.items(document, "permission.userData").stream()
                .flatMap(Nodes::scalars)
                .map(folder -> folder.text().replaceAll("^/+|/+$", ""));
    }

    private static String target(Node port) {
        return Nodes.text(port, "host") + ":" + Nodes.text(port, "port");
    }
}
