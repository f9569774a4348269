/** Trains the network of {@code org.planaria.internal.neural}, by backpropagation and Adam. */
@NullMarked
package org.planaria.internal.train.neural;

import org.jspecify.annotations.NullMarked;
