/** Teaches small classifiers to make a trained parser's easy decisions. */
@NullMarked
package org.planaria.internal.train.shortcuts;

import org.jspecify.annotations.NullMarked;
