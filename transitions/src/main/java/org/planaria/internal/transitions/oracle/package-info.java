/** Oracles, which tell a learner the right transitions. Parsing loads none of them. */
@NullMarked
package org.planaria.internal.transitions.oracle;

import org.jspecify.annotations.NullMarked;
