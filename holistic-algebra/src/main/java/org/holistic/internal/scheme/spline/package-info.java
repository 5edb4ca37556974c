/** B-splines on a grid, plain or shaped by a medium. */
@NullMarked
package org.holistic.internal.scheme.spline;

import org.jspecify.annotations.NullMarked;
