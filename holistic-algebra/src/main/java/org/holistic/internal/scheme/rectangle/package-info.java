/** Equations on a rectangle, and the schemes for them. */
@NullMarked
package org.holistic.internal.scheme.rectangle;

import org.jspecify.annotations.NullMarked;
