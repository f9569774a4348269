/** Makes word clusters: from unlabelled text, or from a user's Brown clusters or word vectors. */
@NullMarked
package org.planaria.internal.train.clusters;

import org.jspecify.annotations.NullMarked;
