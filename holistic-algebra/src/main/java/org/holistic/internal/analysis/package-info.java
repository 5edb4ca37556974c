/** What can be said of a PDE and its closure without running them. */
@NullMarked
package org.holistic.internal.analysis;

import org.jspecify.annotations.NullMarked;
