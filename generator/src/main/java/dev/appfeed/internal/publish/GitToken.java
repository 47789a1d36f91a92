package dev.appfeed.internal.publish;

import dev.appfeed.internal.problem.Rule;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jgit.transport.CredentialItem;
import org.eclipse.jgit.transport.URIish;
import org.eclipse.jgit.transport.UsernamePasswordCredentialsProvider;

/** The token in the environment, which is given only to the remote's own origin, wherever that redirects. */
final class GitToken extends UsernamePasswordCredentialsProvider {
    static final String VARIABLE = "APPFEED_GIT_TOKEN";

    private final URIish origin;

    private GitToken(URIish origin, String user, String token) {
        super(user, token);
        this.origin = origin;
    }

    static Optional<GitToken> forAddress(URIish address, Map<String, String> environment) {
        String token = environment.getOrDefault(VARIABLE, "").strip();
        boolean plain = "http".equals(address.getScheme());
        if (token.isEmpty() || !(plain || "https".equals(address.getScheme()))) {
            return Optional.empty();
        }
        if (plain && !address.getHost().matches("localhost|127(\\.\\d+){3}|\\[::1]")) {
            throw new PublishException(
                    Rule.PUBLISH_BRANCH,
                    "the remote's address is plain http, over which anyone on the way could read " + VARIABLE,
                    "use its https or SSH address");
        }
        String user = environment.getOrDefault("APPFEED_GIT_USER", "");
        return Optional.of(new GitToken(address, user.isEmpty() ? "x-access-token" : user, token));
    }

    @Override
    public boolean get(URIish asking, CredentialItem... items) {
        return origin.getScheme().equals(asking.getScheme())
                && origin.getHost().equalsIgnoreCase(asking.getHost())
                && origin.getPort() == asking.getPort()
                && super.get(asking, items);
    }
}
