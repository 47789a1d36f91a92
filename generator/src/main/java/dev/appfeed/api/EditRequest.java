package dev.appfeed.api;

import java.util.List;

/** Asks for the values in an instance's file to be changed. An app that has no instance of its name yet gets one. */
public final class EditRequest {
    private final Library library;
    private final InstanceId instance;
    private final Values values;
    private final List<String> removals;
    private final boolean replacesAll;

    private EditRequest(
            Library library, InstanceId instance, Values values, List<String> removals, boolean replacesAll) {
        this.library = library;
        this.instance = instance;
        this.values = values;
        this.removals = List.copyOf(removals);
        this.replacesAll = replacesAll;
    }

    /** Merges these values into the instance's. */
    public static EditRequest set(Library library, InstanceId instance, Values values) {
        return new EditRequest(library, instance, values, List.of(), false);
    }

    /** Removes the instance's values of these names. */
    public static EditRequest unset(Library library, InstanceId instance, List<String> names) {
        return new EditRequest(library, instance, Values.none(), names, false);
    }

    /** Makes these the instance's only values; there may be none. */
    public static EditRequest replace(Library library, InstanceId instance, Values values) {
        return new EditRequest(library, instance, values, List.of(), true);
    }

    public Library library() {
        return library;
    }

    public InstanceId instance() {
        return instance;
    }

    public Values values() {
        return values;
    }

    public List<String> removals() {
        return removals;
    }

    public boolean replacesAll() {
        return replacesAll;
    }
}
