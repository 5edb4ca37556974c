/** One run: the closure beside a classical scheme and a reference. */
@NullMarked
package org.holistic.internal.experiment;

import org.jspecify.annotations.NullMarked;
