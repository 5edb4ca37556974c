/** From a scheme to fast code. It knows no coupling. */
@NullMarked
package org.holistic.internal.kernel.line;

import org.jspecify.annotations.NullMarked;
