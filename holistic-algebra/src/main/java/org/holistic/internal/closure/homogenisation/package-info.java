/** Periodic media, and the PDE that holds on scales above their period. */
@NullMarked
package org.holistic.internal.closure.homogenisation;

import org.jspecify.annotations.NullMarked;
