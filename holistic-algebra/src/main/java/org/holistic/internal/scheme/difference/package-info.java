/** The finite-difference schemes that closures are measured against. */
@NullMarked
package org.holistic.internal.scheme.difference;

import org.jspecify.annotations.NullMarked;
