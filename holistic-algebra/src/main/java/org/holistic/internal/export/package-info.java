/** A closure as source code, for other people's integrators. */
@NullMarked
package org.holistic.internal.export;

import org.jspecify.annotations.NullMarked;
