/** The one compiler, from exact local formulas to fast code on a periodic grid. */
@NullMarked
package org.holistic.internal.stencil;

import org.jspecify.annotations.NullMarked;
