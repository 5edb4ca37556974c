/** Centred differences, as a rival and as a reference. */
@NullMarked
package org.holistic.internal.method.difference;

import org.jspecify.annotations.NullMarked;
