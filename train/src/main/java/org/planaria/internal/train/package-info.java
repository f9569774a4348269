/** Learners, and the loop that runs them. */
@NullMarked
package org.planaria.internal.train;

import org.jspecify.annotations.NullMarked;
