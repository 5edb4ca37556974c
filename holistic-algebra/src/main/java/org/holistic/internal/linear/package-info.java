/** The linear algebra that implicit steps and steady states ask for, whatever the form of the matrices. */
@NullMarked
package org.holistic.internal.linear;

import org.jspecify.annotations.NullMarked;
