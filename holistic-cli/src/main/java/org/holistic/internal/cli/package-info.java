/** The commands, one class each. */
@NullMarked
package org.holistic.internal.cli;

import org.jspecify.annotations.NullMarked;
