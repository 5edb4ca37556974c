/** The closures that a coupling derives, with the choices that a user left open. */
@NullMarked
package org.holistic.internal.method.closure;

import org.jspecify.annotations.NullMarked;
