/** The failures that every stage reports. */
@NullMarked
package org.holistic;

import org.jspecify.annotations.NullMarked;
