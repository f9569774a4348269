/** The tagger and lemmatiser, which fill the columns that a parser reads. */
@NullMarked
package org.planaria.internal.tagger;

import org.jspecify.annotations.NullMarked;
