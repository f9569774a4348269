/** Benchmarks beside MaltParser. They write the tables of docs/benchmarks.md, and do not ship. */
@NullMarked
package org.planaria.internal.bench;

import org.jspecify.annotations.NullMarked;
