/** What a transition system is: its notation, its moves, and what follows from them alone. */
@NullMarked
package org.planaria.internal.transitions.definition;

import org.jspecify.annotations.NullMarked;
