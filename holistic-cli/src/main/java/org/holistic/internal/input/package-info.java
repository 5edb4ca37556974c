/** Problem files and data files, as people save them. */
@NullMarked
package org.holistic.internal.input;

import org.jspecify.annotations.NullMarked;
