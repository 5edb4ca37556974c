/** A run, stage by stage. */
@NullMarked
package org.holistic.internal.run;

import org.jspecify.annotations.NullMarked;
