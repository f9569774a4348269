package org.planaria.models;

import org.planaria.core.Sentence;

/**
 * One of several parses of a sentence.
 *
 * @param sentence the parsed sentence
 * @param score higher for a better parse; comparable only within one list
 */
public record ScoredParse(Sentence sentence, double score) {}
