/** Fine-scale solutions to judge a closure against. */
@NullMarked
package org.holistic.internal.reference;

import org.jspecify.annotations.NullMarked;
