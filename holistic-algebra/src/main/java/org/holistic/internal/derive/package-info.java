/** The residual-driven iteration that turns a PDE into its holistic closure. */
@NullMarked
package org.holistic.internal.derive;

import org.jspecify.annotations.NullMarked;
