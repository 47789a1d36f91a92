/** Decodes text, and reads and writes JSON, TOML and dotenv files with the position of each value. */
@NullMarked
package dev.appfeed.internal.syntax;

import org.jspecify.annotations.NullMarked;
