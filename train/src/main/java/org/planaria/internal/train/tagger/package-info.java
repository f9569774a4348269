/** Learns a tagger and lemmatiser. */
@NullMarked
package org.planaria.internal.train.tagger;

import org.jspecify.annotations.NullMarked;
