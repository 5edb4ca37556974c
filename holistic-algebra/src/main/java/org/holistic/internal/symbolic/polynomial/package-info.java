/** Exact sparse polynomials over the Gaussian rationals, and truncated power series of them. */
@NullMarked
package org.holistic.internal.symbolic.polynomial;

import org.jspecify.annotations.NullMarked;
