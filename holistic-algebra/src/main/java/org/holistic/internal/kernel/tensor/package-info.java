/** From a scheme in the plane to fast code, one axis at a time. */
@NullMarked
package org.holistic.internal.kernel.tensor;

import org.jspecify.annotations.NullMarked;
