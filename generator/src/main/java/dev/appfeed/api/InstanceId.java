package dev.appfeed.api;

/** One instance of one environment. */
public record InstanceId(String environment, String name) {
    /**
     * Reads {@code ENV/INSTANCE}.
     *
     * @throws IllegalArgumentException with a message for the user, if it is anything else
     */
    public static InstanceId parse(String text) {
        String[] parts = text.split("/", -1);
        if (parts.length != 2 || parts[0].isEmpty() || parts[1].isEmpty()) {
            throw new IllegalArgumentException("name the instance as ENV/INSTANCE");
        }
        return new InstanceId(parts[0], parts[1]);
    }

    @Override
    public String toString() {
        return environment + "/" + name;
    }
}
