package dev.appfeed.internal.forge;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Map;
import java.util.Optional;

/** A CI job's environment. An empty variable counts as missing, which is how a withheld secret arrives. */
final class CiVariables {
    static final String NUMBER = "[1-9][0-9]{0,17}";

    private final Map<String, String> environment;

    CiVariables(Map<String, String> environment) {
        this.environment = Map.copyOf(environment);
    }

    Map<String, String> all() {
        return environment;
    }

    Optional<String> get(String name) {
        return Optional.ofNullable(environment.get(name)).map(String::strip).filter(value -> !value.isEmpty());
    }

    Optional<String> matching(String name, String pattern) {
        return get(name).filter(value -> value.matches(pattern));
    }

    Optional<String> commit(String name) {
        return get(name).filter(CiVariables::isCommit);
    }

    /** Both forges write zeros for "no commit". */
    static boolean isCommit(String text) {
        return text.matches("(?!0+$)([0-9a-f]{40}|[0-9a-f]{64})");
    }

    /** The branch as the job's clone knows it, unless git would read the name as more than a name. */
    static Optional<String> remoteBranch(Optional<String> name) {
        return name.filter(branch -> branch.matches("(?!.*(\\.\\.|@\\{))[^\\s~^:?*\\[\\\\]+"))
                .map(branch -> "refs/remotes/origin/" + branch);
    }

    /** An http or https address, with no final slash. */
    Optional<URI> address(String name) {
        return matching(name, "https?://[^?#@]+").flatMap(value -> {
            try {
                return Optional.of(new URI(value.replaceFirst("/+$", ""))).filter(uri -> uri.getHost() != null);
            } catch (URISyntaxException e) {
                return Optional.empty();
            }
        });
    }
}
