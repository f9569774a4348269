/**
 * The neural network of the most accurate models: word features and vectors feed a stack of
 * bidirectional LSTMs, from which come scores for tags, arcs and labels (Dozat and Manning 2017).
 * This package only runs it forwards; {@code neural.voting} turns its scores into annotation.
 */
@NullMarked
package org.planaria.internal.neural;

import org.jspecify.annotations.NullMarked;
