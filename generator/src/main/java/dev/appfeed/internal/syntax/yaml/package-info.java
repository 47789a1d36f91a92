/** YAML 1.1, as the platforms read it, in nodes that keep their position and their text. */
@NullMarked
package dev.appfeed.internal.syntax.yaml;

import org.jspecify.annotations.NullMarked;
