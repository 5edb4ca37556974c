/** Time stepping, in place. */
@NullMarked
package org.holistic.internal.integrate;

import org.jspecify.annotations.NullMarked;
