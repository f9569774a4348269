/**
 * Feature templates and their extraction. A {@link org.planaria.internal.features.TemplateFile}
 * turns text into tuples of atoms, a {@link org.planaria.internal.features.WordTable} hashes each
 * word once, and an {@link org.planaria.internal.features.Extractor} gives one hash per template.
 */
@NullMarked
package org.planaria.internal.features;

import org.jspecify.annotations.NullMarked;
