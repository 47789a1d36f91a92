/** The rules on what a cluster refuses, and on references between an app's resources. */
@NullMarked
package dev.appfeed.internal.cluster;

import org.jspecify.annotations.NullMarked;
