/**
 * An interpreter for Jinja2 3.1 at its default settings. A template gives what Python's Jinja2 gives, or a located
 * {@link dev.appfeed.internal.jinja.TemplateError}; never something else. {@link dev.appfeed.internal.jinja.Template} is the way
 * in. All offsets count chars of the source, and ends are exclusive.
 */
@NullMarked
package dev.appfeed.internal.jinja;

import org.jspecify.annotations.NullMarked;
