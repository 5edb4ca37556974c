/** The family of couplings, and the closures that they derive. */
@NullMarked
package org.holistic.internal.closure.coupling;

import org.jspecify.annotations.NullMarked;
