/** Writes files so that none is ever half written, and deletes only those that appfeed wrote. */
@NullMarked
package dev.appfeed.internal.disk;

import org.jspecify.annotations.NullMarked;
