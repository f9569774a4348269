/**
 * A deductive engine (Shieber, Schabes and Pereira 1995) that runs any deduction system over a
 * semiring. An item is an array of ints: its kind, then its fields.
 */
@NullMarked
package org.planaria.internal.chart.engine;

import org.jspecify.annotations.NullMarked;
