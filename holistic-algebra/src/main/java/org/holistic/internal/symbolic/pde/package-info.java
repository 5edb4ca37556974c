/** A PDE as exact polynomials in its fields and their derivatives. */
@NullMarked
package org.holistic.internal.symbolic.pde;

import org.jspecify.annotations.NullMarked;
