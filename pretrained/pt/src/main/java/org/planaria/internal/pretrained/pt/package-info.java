/** The ready model for Portuguese. */
@NullMarked
package org.planaria.internal.pretrained.pt;

import org.jspecify.annotations.NullMarked;
