/** Prepares a treebank's sentences as examples to learn from. */
@NullMarked
package org.planaria.internal.train.data;

import org.jspecify.annotations.NullMarked;
