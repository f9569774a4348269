/**
 * Has a slow, accurate model label raw text, from which a fast one learns beside its treebank
 * (Petrov et al. 2010). The model-labelled sentences are called lessons.
 */
@NullMarked
package org.planaria.internal.train.distillation;

import org.jspecify.annotations.NullMarked;
