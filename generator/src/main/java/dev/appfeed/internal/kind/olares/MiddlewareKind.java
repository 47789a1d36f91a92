package dev.appfeed.internal.kind.olares;

import java.util.Locale;
import java.util.Optional;

/** The databases and queues that Olares provides, with how it names what it makes in each. */
enum MiddlewareKind {
    POSTGRES("postgres", "databases", "_", "citus-master-svc", 5432),
    REDIS("redis", "namespaces", "_", "redis-cluster-proxy", 6379),
    MYSQL("mysql", "databases", "_", "mysql-mysql-headless", 3306),
    MARIADB("mariadb", "databases", "_", "mariadb-mariadb-headless", 3306),
    MONGODB("mongodb", "databases", "_", "mongodb-mongodb-headless", 27017),
    MINIO("minio", "buckets", "-", "minio-minio-headless", 9000),
    RABBITMQ("rabbitmq", "vhosts", "-", "rabbitmq-rabbitmq-headless", 5672),
    ELASTICSEARCH("elasticsearch", "indexes", "-", "elasticsearch-mdit-http", 9200),
    NATS("nats", "subjects", ".", "nats", 4222),
    // Its address and names are assumed to follow the others'.
    CLICKHOUSE("clickHouse", "databases", "_", "clickhouse-clickhouse-headless", 9000);

    private final String key;
    private final String collection;
    private final String separator;
    private final String service;
    private final int port;

    MiddlewareKind(String key, String collection, String separator, String service, int port) {
        this.key = key;
        this.collection = collection;
        this.separator = separator;
        this.service = service;
        this.port = port;
    }

    /** Its key in the manifest. */
    String key() {
        return key;
    }

    /** Its key in the values. */
    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** What it holds for an app, such as {@code buckets}. */
    String collection() {
        return collection;
    }

    int port() {
        return port;
    }

    /** Three come with the system; each of the others is an app with a namespace of its own. */
    String host(String systemNamespace) {
        return switch (this) {
            case POSTGRES, REDIS, NATS -> service + "." + systemNamespace;
            default -> service + "." + Placement.Scope.MIDDLEWARE.namespace(label(), "");
        };
    }

    String realName(String requested, Installation installation) {
        String name = installation.namespace() + separator + requested;
        return this == POSTGRES ? name.replace('-', '_') : name;
    }

    String realUser(String requested, Installation installation) {
        String name = String.join("-", requested, installation.user(), installation.release());
        return switch (this) {
            case POSTGRES -> name.replace('-', '_');
            case NATS -> requested + "-" + installation.namespace();
            default -> name;
        };
    }

    /** The key under which an app learns the prefix of the names that it may add. */
    Optional<String> prefixKey() {
        return switch (this) {
            case MINIO -> Optional.of("bucketPrefix");
            case ELASTICSEARCH -> Optional.of("indexPrefix");
            default -> Optional.empty();
        };
    }
}
