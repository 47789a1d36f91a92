/** Reads the parts of an app's files that several kinds have, such as variables, READMEs and translations. */
@NullMarked
package dev.appfeed.internal.reader;

import org.jspecify.annotations.NullMarked;
