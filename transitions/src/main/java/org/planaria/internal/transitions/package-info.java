/**
 * Transition systems and their oracles, after Gómez-Rodríguez and Nivre (2013), "Divisible
 * Transition Systems and Multiplanar Dependency Parsing".
 *
 * <p>A system is a text. {@code DefinitionReader} reads it into a {@code Definition}, {@code
 * Effect} runs each composite once over symbols, and {@code Preconditions} and {@code Program} hold
 * the result as primitive data, which is all that parsing touches. Oracles and analysis are loaded
 * on demand.
 */
@NullMarked
package org.planaria.internal.transitions;

import org.jspecify.annotations.NullMarked;
