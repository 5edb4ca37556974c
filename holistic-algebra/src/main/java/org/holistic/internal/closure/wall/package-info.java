/** Closures near the ends of a bounded domain. */
@NullMarked
package org.holistic.internal.closure.wall;

import org.jspecify.annotations.NullMarked;
