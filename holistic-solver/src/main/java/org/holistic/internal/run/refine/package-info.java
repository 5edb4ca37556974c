/** Runs of a method, their errors, and the ladder of ever finer ones. */
@NullMarked
package org.holistic.internal.run.refine;

import org.jspecify.annotations.NullMarked;
