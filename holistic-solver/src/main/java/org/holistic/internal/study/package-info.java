/** Many short runs of one problem: how the error falls, and what is cheapest. */
@NullMarked
package org.holistic.internal.study;

import org.jspecify.annotations.NullMarked;
