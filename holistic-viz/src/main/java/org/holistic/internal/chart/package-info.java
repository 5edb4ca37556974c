/** The plots, drawn headless with JFreeChart. */
@NullMarked
package org.holistic.internal.chart;

import org.jspecify.annotations.NullMarked;
