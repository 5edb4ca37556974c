/** What every compiled scheme offers: its ordinary differential equations, and the way from data to their state and back. */
@NullMarked
package org.holistic.internal.kernel;

import org.jspecify.annotations.NullMarked;
