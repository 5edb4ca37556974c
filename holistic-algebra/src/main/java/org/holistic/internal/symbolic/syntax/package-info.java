/** Parses typed equations and formulas, evaluates formulas, and formats numbers. */
@NullMarked
package org.holistic.internal.symbolic.syntax;

import org.jspecify.annotations.NullMarked;
