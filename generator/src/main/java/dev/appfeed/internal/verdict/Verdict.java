package dev.appfeed.internal.verdict;

import dev.appfeed.internal.review.Review;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A judgement of a change.
 *
 * @param where instances, and {@link Review#PREVIEW}; none if it is about the app itself
 * @param accepted the reason for which {@code appfeed.yml} lets it pass; null if it does not
 */
public record Verdict(
        Type kind,
        String app,
        Phrase message,
        List<String> where,
        @Nullable String accepted) {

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
        NOT_RENDERED("breaking.not-rendered", Level.BREAKING),
        RESOURCE_REMOVED("breaking.resource-removed", Level.BREAKING),
        ADDRESS_REMOVED("breaking.address-removed", Level.BREAKING),
        ACCELERATOR_REMOVED("breaking.accelerator-removed", Level.BREAKING),
        DATABASE_REMOVED("breaking.database-removed", Level.BREAKING),
        GENERATED_SECRET("breaking.generated-secret", Level.BREAKING),
        PRIVILEGED("risk.privileged", Level.RISK),
        RBAC("risk.rbac", Level.RISK),
        WEBHOOK("risk.webhook", Level.RISK),
        SIGN_IN("risk.sign-in", Level.RISK),
        PERMISSION("risk.permission", Level.RISK),
        HOST_NETWORK("risk.host-network", Level.RISK),
        HOST_PATH("risk.host-path", Level.RISK),
        CAPABILITY("risk.capability", Level.RISK),
        PORT_EXPOSED("risk.port-exposed", Level.RISK),
        VLAN_UNPROTECTED("risk.vlan-unprotected", Level.RISK),
        PROTECTION_REMOVED("risk.protection-removed", Level.RISK),
        HARDENING("risk.hardening", Level.RISK),
        SECRET_VISIBLE("risk.secret-visible", Level.RISK),
        IMAGE_DOWNGRADE("risk.image-downgrade", Level.RISK),
        IMAGE_PUBLISHER("risk.image-publisher", Level.RISK),
        NEW_REGISTRY("risk.new-registry", Level.RISK),
        UNPINNED_IMAGE("risk.unpinned-image", Level.RISK);

        private final String id;
        private final Level level;

        Type(String id, Level level) {
            this.id = id;
            this.level = level;
        }

        public static Optional<Type> withId(String id) {
            return Stream.of(values()).filter(type -> type.id.equals(id)).findFirst();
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
