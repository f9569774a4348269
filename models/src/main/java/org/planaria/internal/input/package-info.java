/** Turns the input of an annotator into sentences, whether it is text or a treebank. */
@NullMarked
package org.planaria.internal.input;

import org.jspecify.annotations.NullMarked;
