/** Trains and tests parsers: to compare them, or to find a treebank's mistakes. */
@NullMarked
package org.planaria.internal.train.experiment;

import org.jspecify.annotations.NullMarked;
