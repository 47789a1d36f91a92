/** The records that every kind of app is read into. They keep positions, so later steps can point at the source. */
@NullMarked
package dev.appfeed.internal.model;

import org.jspecify.annotations.NullMarked;
