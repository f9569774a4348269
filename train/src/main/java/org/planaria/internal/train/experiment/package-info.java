/** Trains and tests one variant of a parser on one treebank, and keeps the result. */
@NullMarked
package org.planaria.internal.train.experiment;

import org.jspecify.annotations.NullMarked;
