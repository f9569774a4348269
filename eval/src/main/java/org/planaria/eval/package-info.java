/** Scores parses against gold trees. Start from {@link org.planaria.eval.Evaluation}. */
@NullMarked
package org.planaria.eval;

import org.jspecify.annotations.NullMarked;
