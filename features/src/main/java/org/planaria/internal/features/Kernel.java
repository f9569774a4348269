package org.planaria.internal.features;

/** Computes the feature of every template of a section. */
interface Kernel {
  void extract(int[] anchors, int[] nodes, int[] words, int[] features);
}
