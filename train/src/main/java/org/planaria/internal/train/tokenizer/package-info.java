/** Learns a tokeniser from a treebank. */
@NullMarked
package org.planaria.internal.train.tokenizer;

import org.jspecify.annotations.NullMarked;
