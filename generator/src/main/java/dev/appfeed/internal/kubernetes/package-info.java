/** What Kubernetes' resources are: their fields, types and quantities. */
@NullMarked
package dev.appfeed.internal.kubernetes;

import org.jspecify.annotations.NullMarked;
