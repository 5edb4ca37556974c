/** Fourier modes on a ring or a torus. */
@NullMarked
package org.holistic.internal.method.fourier;

import org.jspecify.annotations.NullMarked;
