/** The smaller and faster ready model for English. */
@NullMarked
package org.planaria.internal.pretrained.enfast;

import org.jspecify.annotations.NullMarked;
