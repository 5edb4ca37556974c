/** What the pictures of a run show. */
@NullMarked
package org.holistic.internal.run.views;

import org.jspecify.annotations.NullMarked;
