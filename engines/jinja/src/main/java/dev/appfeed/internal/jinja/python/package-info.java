/**
 * The part of Python 3.11 that a template can reach: its values, operators, methods and formatting. An operation
 * gives Python's result or throws {@link dev.appfeed.internal.jinja.python.PyError}; it never approximates.
 */
@NullMarked
package dev.appfeed.internal.jinja.python;

import org.jspecify.annotations.NullMarked;
