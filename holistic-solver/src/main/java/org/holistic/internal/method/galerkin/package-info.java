/** Galerkin's method on splines and on finite elements, at any degree and on any grid. */
@NullMarked
package org.holistic.internal.method.galerkin;

import org.jspecify.annotations.NullMarked;
