/** The files that a run writes. */
@NullMarked
package org.holistic.internal.run.store;

import org.jspecify.annotations.NullMarked;
