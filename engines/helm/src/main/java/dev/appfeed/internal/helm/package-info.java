/**
 * Runs the real Helm on untrusted charts, and reads and writes chart archives.
 *
 * <p>Helm's native library cannot be cancelled, takes over signals and has a heap of its own, so it is only ever loaded
 * in child JVMs. Whatever can be done without it is done in the calling process.
 */
@NullMarked
package dev.appfeed.internal.helm;

import org.jspecify.annotations.NullMarked;
