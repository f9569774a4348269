/**
 * A tagger and a parser in which a network's scores and the choices of linear models are added up.
 * They err in different places, so the sum is better than either.
 */
@NullMarked
package org.planaria.internal.neural.voting;

import org.jspecify.annotations.NullMarked;
