/** Parsing on Apache Spark: functions over DataFrame columns, and a job for folders of files. */
@NullMarked
package org.planaria.spark;

import org.jspecify.annotations.NullMarked;
