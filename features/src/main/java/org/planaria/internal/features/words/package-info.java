/** The attributes of a word that templates can name, and their hashes. */
@NullMarked
package org.planaria.internal.features.words;

import org.jspecify.annotations.NullMarked;
