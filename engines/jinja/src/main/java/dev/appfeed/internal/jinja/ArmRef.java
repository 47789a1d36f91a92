package dev.appfeed.internal.jinja;

/** One arm of one {@link Branch}, by their indexes. */
public record ArmRef(int branch, int arm) {}
