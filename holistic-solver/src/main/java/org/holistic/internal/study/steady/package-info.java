/** Steady states by Newton's method, their errors and their leading eigenvalues. */
@NullMarked
package org.holistic.internal.study.steady;

import org.jspecify.annotations.NullMarked;
