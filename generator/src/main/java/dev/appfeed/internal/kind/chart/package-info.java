/** The kind {@code chart}: a Helm chart that is for no particular platform. */
@NullMarked
package dev.appfeed.internal.kind.chart;

import org.jspecify.annotations.NullMarked;
