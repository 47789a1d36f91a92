/** SnakeYAML's parser, set up for untrusted text. */
@NullMarked
package dev.appfeed.internal.yaml;

import org.jspecify.annotations.NullMarked;
