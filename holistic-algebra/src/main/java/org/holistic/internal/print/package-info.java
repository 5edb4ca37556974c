/** Equations and closures as text, LaTeX and JSON. */
@NullMarked
package org.holistic.internal.print;

import org.jspecify.annotations.NullMarked;
