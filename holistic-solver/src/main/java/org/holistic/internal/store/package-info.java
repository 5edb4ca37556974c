/** The files that a run writes. */
@NullMarked
package org.holistic.internal.store;

import org.jspecify.annotations.NullMarked;
