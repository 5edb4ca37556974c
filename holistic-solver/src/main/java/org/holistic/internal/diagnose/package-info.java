/** What can be found wrong with a problem or a closure, as plain values. */
@NullMarked
package org.holistic.internal.diagnose;

import org.jspecify.annotations.NullMarked;
