/** One run of training: the recipe, the epochs, the dev set and checkpoints. */
@NullMarked
package org.planaria.internal.train;

import org.jspecify.annotations.NullMarked;
