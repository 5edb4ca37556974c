/** Everything that a run is given, on a line or a rectangle. */
@NullMarked
package org.holistic.internal.problem;

import org.jspecify.annotations.NullMarked;
