/** The weak scheme of a PDE on splines, with its walls. */
@NullMarked
package org.holistic.internal.scheme.galerkin;

import org.jspecify.annotations.NullMarked;
