/** Time stepping, in place. */
@NullMarked
package org.holistic.internal.time;

import org.jspecify.annotations.NullMarked;
