/** Periodic media, and the PDE that holds on scales above their period. */
@NullMarked
package org.holistic.internal.medium;

import org.jspecify.annotations.NullMarked;
