/** Which method serves a problem as its answer, its rival and its reference. */
@NullMarked
package org.holistic.internal.method.choice;

import org.jspecify.annotations.NullMarked;
