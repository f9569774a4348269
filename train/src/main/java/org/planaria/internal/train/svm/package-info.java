/** Learns a transition parser with LIBLINEAR. */
@NullMarked
package org.planaria.internal.train.svm;

import org.jspecify.annotations.NullMarked;
