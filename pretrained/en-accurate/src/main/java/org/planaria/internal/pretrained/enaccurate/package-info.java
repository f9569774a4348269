/** The most accurate ready model for English. */
@NullMarked
package org.planaria.internal.pretrained.enaccurate;

import org.jspecify.annotations.NullMarked;
