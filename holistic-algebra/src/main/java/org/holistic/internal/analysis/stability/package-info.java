/** Linearised PDEs and schemes, and the modes that grow or decay under them. */
@NullMarked
package org.holistic.internal.analysis.stability;

import org.jspecify.annotations.NullMarked;
