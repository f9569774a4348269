package org.planaria.internal.bench;

import java.util.Locale;

/** The presets, with the targets that the project sets for each. */
enum Preset {
  FAST(73, 86.5, 1 / 3.0, 40),
  BALANCED(75, 88, 1, 15),
  ACCURATE(77, 89.5, 15, 1.5);

  final double meanLas;
  final double englishLas;

  /** As a multiple of MaltParser's. */
  final double trainingTime;

  /** As a multiple of MaltParser's. */
  final double parsingSpeed;

  Preset(double meanLas, double englishLas, double trainingTime, double parsingSpeed) {
    this.meanLas = meanLas;
    this.englishLas = englishLas;
    this.trainingTime = trainingTime;
    this.parsingSpeed = parsingSpeed;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  String label() {
    return Table.code(word());
  }

  String option() {
    return "--preset " + word();
  }
}
