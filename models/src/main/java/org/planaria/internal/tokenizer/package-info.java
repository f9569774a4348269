/** Cuts raw text into sentences, tokens and words. */
@NullMarked
package org.planaria.internal.tokenizer;

import org.jspecify.annotations.NullMarked;
