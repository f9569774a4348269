/** Gold trees, and the changes that bring them within a system's reach, such as lifting. */
@NullMarked
package org.planaria.internal.transitions.transform;

import org.jspecify.annotations.NullMarked;
