/** What the commands and the public classes both do. */
@NullMarked
package org.holistic.internal.task;

import org.jspecify.annotations.NullMarked;
