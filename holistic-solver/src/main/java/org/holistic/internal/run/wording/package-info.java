/** Findings and comparisons in words, for the terminal and the report. */
@NullMarked
package org.holistic.internal.run.wording;

import org.jspecify.annotations.NullMarked;
