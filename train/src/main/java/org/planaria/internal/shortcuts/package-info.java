/** Teaches small classifiers to make a trained parser's easy decisions. */
@NullMarked
package org.planaria.internal.shortcuts;

import org.jspecify.annotations.NullMarked;
