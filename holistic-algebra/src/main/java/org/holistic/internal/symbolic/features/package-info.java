/** Bounds on formulas, and the places and times at which they change quickly. */
@NullMarked
package org.holistic.internal.symbolic.features;

import org.jspecify.annotations.NullMarked;
