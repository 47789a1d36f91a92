/** Reads Jinja2 source into a tree whose nodes know where they stand. */
@NullMarked
package dev.appfeed.internal.jinja.syntax;

import org.jspecify.annotations.NullMarked;
