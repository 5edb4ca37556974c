/** Code that is generated as the program runs, and the switch to it from plain code. */
@NullMarked
package org.holistic.internal.kernel.jit;

import org.jspecify.annotations.NullMarked;
