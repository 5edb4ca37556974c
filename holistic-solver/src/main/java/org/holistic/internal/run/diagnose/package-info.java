/** Checks on a problem and its closure, and their findings as plain values. */
@NullMarked
package org.holistic.internal.run.diagnose;

import org.jspecify.annotations.NullMarked;
