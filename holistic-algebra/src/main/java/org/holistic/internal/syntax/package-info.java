/** Equations and formulas as people type them. */
@NullMarked
package org.holistic.internal.syntax;

import org.jspecify.annotations.NullMarked;
