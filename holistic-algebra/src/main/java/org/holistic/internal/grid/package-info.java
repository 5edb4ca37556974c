/** The interval and its elements, data on it, and the layout of a state. */
@NullMarked
package org.holistic.internal.grid;

import org.jspecify.annotations.NullMarked;
