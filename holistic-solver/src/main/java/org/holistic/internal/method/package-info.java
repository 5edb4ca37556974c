/** A way to discretise a problem, and the simulation that it gives on a grid. */
@NullMarked
package org.holistic.internal.method;

import org.jspecify.annotations.NullMarked;
