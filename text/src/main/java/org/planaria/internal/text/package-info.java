/** Learns a tokeniser from a treebank. */
@NullMarked
package org.planaria.internal.text;

import org.jspecify.annotations.NullMarked;
