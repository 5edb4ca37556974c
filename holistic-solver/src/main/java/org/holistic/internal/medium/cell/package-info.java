/** Periodic composites in two dimensions: their cell problems, effective tensors and lowest Bloch band. */
@NullMarked
package org.holistic.internal.medium.cell;

import org.jspecify.annotations.NullMarked;
