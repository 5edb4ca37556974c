/** Sparse matrices on a grid of several axes, and their factors. */
@NullMarked
package org.holistic.internal.linear.sparse;

import org.jspecify.annotations.NullMarked;
