/** The page that a person looks at after a run. */
@NullMarked
package org.holistic.internal.report;

import org.jspecify.annotations.NullMarked;
