/** Text grammars, and the schemata that they drive: D-rules, Gaifman rules and Link Grammar. */
@NullMarked
package org.planaria.internal.chart.grammar;

import org.jspecify.annotations.NullMarked;
