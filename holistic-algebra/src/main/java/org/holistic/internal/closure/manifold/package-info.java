/** The residual-driven iteration that finds a slow manifold, for closures and for homogenisation. */
@NullMarked
package org.holistic.internal.closure.manifold;

import org.jspecify.annotations.NullMarked;
