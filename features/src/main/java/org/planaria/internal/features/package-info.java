/**
 * Extracts features from a sentence. A {@link
 * org.planaria.internal.features.templates.TemplateFile} turns text into tuples of atoms, a {@link
 * org.planaria.internal.features.WordTable} hashes each word once, and an {@link
 * org.planaria.internal.features.Extractor} gives one hash per template.
 */
@NullMarked
package org.planaria.internal.features;

import org.jspecify.annotations.NullMarked;
