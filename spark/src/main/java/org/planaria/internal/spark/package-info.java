/** What runs on Spark's executors: the shared model, and the cutting and parsing of files. */
@NullMarked
package org.planaria.internal.spark;

import org.jspecify.annotations.NullMarked;
