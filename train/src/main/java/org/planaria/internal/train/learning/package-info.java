/** What all learners share: their interface, averaged weights, dropout and threads. */
@NullMarked
package org.planaria.internal.train.learning;

import org.jspecify.annotations.NullMarked;
