package dev.appfeed.internal.verdict;

import dev.appfeed.internal.review.Review;
import java.util.List;

/**
 * A judgement of a change.
 *
 * @param where instances, and {@link Review#PREVIEW}; none if it is about the app itself
 */
public record Verdict(Type kind, String app, Phrase message, List<String> where) {

    /** The gravest first. */
    public enum Level {
        /** It always fails the command. */
        ERROR,
        BREAKING,
        RISK
    }

    /** The ids are a promise to programs. */
    public enum Type {
        VERSION_NOT_RAISED("version.not-raised", Level.ERROR),
        REQUIRED_VARIABLE("breaking.required-variable", Level.BREAKING),
        VARIABLE_REMOVED("breaking.variable-removed", Level.BREAKING),
        VARIABLE_RETYPED("breaking.variable-retyped", Level.BREAKING),
        VARIABLE_NARROWED("breaking.variable-narrowed", Level.BREAKING),
        IMMUTABLE_VALUE("breaking.immutable-value", Level.BREAKING),
        ARCHITECTURE_REMOVED("breaking.architecture-removed", Level.BREAKING),
        NETWORK_REMOVED("breaking.network-removed", Level.BREAKING),
        VOLUME_REMOVED("breaking.volume-removed", Level.BREAKING),
        APP_REMOVED("breaking.app-removed", Level.BREAKING),
        IMMUTABLE_FIELD("breaking.immutable-field", Level.BREAKING),
        INSTANCE_INVALID("breaking.instance-invalid", Level.BREAKING),
        INSTANCE_REPLACED("breaking.instance-replaced", Level.BREAKING),
        PRIVILEGED("risk.privileged", Level.RISK),
        HOST_NETWORK("risk.host-network", Level.RISK),
        HOST_PATH("risk.host-path", Level.RISK),
        CAPABILITY("risk.capability", Level.RISK),
        PORT_EXPOSED("risk.port-exposed", Level.RISK),
        VLAN_UNPROTECTED("risk.vlan-unprotected", Level.RISK),
        SECRET_VISIBLE("risk.secret-visible", Level.RISK),
        NEW_REGISTRY("risk.new-registry", Level.RISK),
        UNPINNED_IMAGE("risk.unpinned-image", Level.RISK);

        private final String id;
        private final Level level;

        Type(String id, Level level) {
            this.id = id;
            this.level = level;
        }

        public String id() {
            return id;
        }

        public Level level() {
            return level;
        }

        public Reason because(String template, String... quoted) {
            return new Reason(this, Phrase.of(template, quoted));
        }
    }

    /** A verdict, before it is known where else it holds. */
    public record Reason(Type kind, Phrase message) {}
}
