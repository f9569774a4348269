/** The alignment of two treebanks, the scorers that run over it, and treebank statistics. */
@NullMarked
package org.planaria.internal.eval;

import org.jspecify.annotations.NullMarked;
