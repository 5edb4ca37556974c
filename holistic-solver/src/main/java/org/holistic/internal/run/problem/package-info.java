/** A problem to solve, as checked values. */
@NullMarked
package org.holistic.internal.run.problem;

import org.jspecify.annotations.NullMarked;
