/** Turns raw text into sentences that a parser can take. */
@NullMarked
package org.planaria.text;

import org.jspecify.annotations.NullMarked;
