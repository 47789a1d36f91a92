package dev.appfeed.internal.jinja;

/**
 * A read of a name that may come from outside the template.
 *
 * @param optional whether it works without a variable: the name is a Jinja2 global, or is set on some paths to here
 */
public record Read(String name, int start, int end, boolean optional) {}
