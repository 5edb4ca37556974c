/** Timing runs. Each gives a ratio measured in one process. */
@NullMarked
package org.holistic.internal.benchmarks;

import org.jspecify.annotations.NullMarked;
