/** The code of schemes on a line: stencils and weak forms, as tables or as generated loops. */
@NullMarked
package org.holistic.internal.kernel.line;

import org.jspecify.annotations.NullMarked;
