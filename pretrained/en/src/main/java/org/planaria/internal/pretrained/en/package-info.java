/** The ready model for English. Its file has a licence of its own, which lies beside it. */
@NullMarked
package org.planaria.internal.pretrained.en;

import org.jspecify.annotations.NullMarked;
