/** Runs and analyses of diffusion and waves in a periodic composite in two dimensions. */
@NullMarked
package org.holistic.internal.method.composite;

import org.jspecify.annotations.NullMarked;
