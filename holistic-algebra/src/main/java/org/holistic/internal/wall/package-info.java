/** Closures near the ends of a bounded domain. */
@NullMarked
package org.holistic.internal.wall;

import org.jspecify.annotations.NullMarked;
