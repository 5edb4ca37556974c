/** Band matrices on rings and lines, and their factors. */
@NullMarked
package org.holistic.internal.linear.band;

import org.jspecify.annotations.NullMarked;
