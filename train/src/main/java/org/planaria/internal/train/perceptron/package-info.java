/** Learns a transition parser with a perceptron, by greedy, beam or easy-first search. */
@NullMarked
package org.planaria.internal.train.perceptron;

import org.jspecify.annotations.NullMarked;
