/** What the runs of an experiment came to, and how far the answer can be trusted. */
@NullMarked
package org.holistic.internal.run.assess;

import org.jspecify.annotations.NullMarked;
