/** Jinja2's filters, tests and global functions. */
@NullMarked
package dev.appfeed.internal.jinja.builtins;

import org.jspecify.annotations.NullMarked;
