/**
 * Learns a transition parser with LIBLINEAR. An explorer parses the treebank and finds where a
 * wrong choice comes close to the right one, and an {@link org.planaria.internal.train.svm.Svm}
 * fits weights to those pairs.
 */
@NullMarked
package org.planaria.internal.train.svm;

import org.jspecify.annotations.NullMarked;
