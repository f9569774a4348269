/** Cuts raw text into sentences, tokens and words, and learns how from a treebank. */
@NullMarked
package org.planaria.internal.text;

import org.jspecify.annotations.NullMarked;
