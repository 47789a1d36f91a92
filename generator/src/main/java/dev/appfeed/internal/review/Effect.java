package dev.appfeed.internal.review;

/** What deploying a change does to one instance, from the least to the most. */
public enum Effect {
    NONE("Keeps running", "kept running"),
    INSTALL("Is installed", "installed"),
    RESTART("Restarts", "restarted"),
    /** It cannot be rendered, before or after. */
    UNKNOWN("Cannot be compared", "not compared"),
    REMOVE("Is removed", "removed"),
    RECREATE("Is recreated, with loss of local data", "recreated with loss of data");

    private final String heading;
    private final String participle;

    Effect(String heading, String participle) {
        this.heading = heading;
        this.participle = participle;
    }

    /** To stand before the instances' names. */
    public String heading() {
        return heading;
    }

    /** To follow their number. */
    public String participle() {
        return participle;
    }
}
