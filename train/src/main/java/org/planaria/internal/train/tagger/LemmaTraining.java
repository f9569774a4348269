package org.planaria.internal.train.tagger;

import static org.planaria.internal.train.tagger.KeyCounts.number;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Column;
import org.planaria.internal.features.words.Normalisation;
import org.planaria.internal.features.words.Spelling;
import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.lemmatizer.Casing;
import org.planaria.internal.lemmatizer.Edit;
import org.planaria.internal.lemmatizer.LemmaCandidates;
import org.planaria.internal.lemmatizer.LemmaEvidence;
import org.planaria.internal.lemmatizer.LemmaKeys;
import org.planaria.internal.lemmatizer.Lemmatizer;
import org.planaria.internal.lemmatizer.StoredLexicon;
import org.planaria.internal.lemmatizer.TaggedWord;
import org.planaria.internal.modelfile.ModelFile;
import org.planaria.internal.tagger.TagSet;
import org.planaria.internal.weights.ByteWeights;
import org.planaria.internal.weights.FloatWeights;
import org.planaria.internal.weights.KeyTable;
import org.planaria.internal.weights.KeyedLists;

/** Learns a {@link Lemmatizer} from a treebank's word types, on top of any earlier one. */
final class LemmaTraining {
  /** An edit is offered to new words only if it was needed for this many different lemmas. */
  private static final int FEWEST_LEMMAS = 2;

  /** A longer edit that was needed once is left out, as it may spell out a name or an address. */
  private static final int LONGEST_SINGLE_EDIT = 8;

  private static final RankingPerceptron PERCEPTRON = new RankingPerceptron(6, 1f / 30);

  /** A word with its tag and lemma. */
  private record Use(TaggedWord tagged, String lemma) {
    Spelling word() {
      return tagged.spelling();
    }

    int tag() {
      return tagged.tag();
    }

    int upos() {
      return tagged.upos();
    }
  }

  private final Map<Use, Integer> uses = new LinkedHashMap<>();
  private final Map<Edit, Integer> edits = new LinkedHashMap<>();
  private final @Nullable Lemmatizer earlier;

  private LemmaTraining(List<TagExample> examples, TagSet tags, @Nullable Lemmatizer earlier) {
    this.earlier = earlier;
    for (TagExample example : examples) {
      for (int word = 0; word < example.size(); word++) {
        Use use = use(example, word, tags);
        if (use != null) {
          uses.merge(use, 1, Integer::sum);
        }
      }
    }
    if (earlier != null) {
      earlier.edits().forEach(edit -> number(edits, edit));
    }
    if (!uses.isEmpty()) {
      number(edits, Edit.NONE);
    }
  }

  /** Null for a word that lacks its tag or its lemma. */
  private static @Nullable Use use(TagExample example, int word, TagSet tags) {
    String lemma = example.get(Column.LEMMA, word);
    return example.tags[word] >= 0 && TagInventory.isGiven(lemma)
        ? new Use(tags.attach(example.words[word], example.tags[word]), lemma)
        : null;
  }

  /** Learns from examples that have their tags, with a table of 2^{@code bits} weights. */
  static Lemmatizer learn(
      List<TagExample> examples,
      TagSet tags,
      WordKnowledge words,
      @Nullable Lemmatizer earlier,
      int bits,
      long seed) {
    LemmaTraining training = new LemmaTraining(examples, tags, earlier);
    // An earlier lemmatiser without evidence has no weights for it, and little data may follow.
    boolean plain = earlier != null && earlier.evidence() == null && words.lexicon().isEmpty();
    boolean withEvidence = words.version() > ModelFile.LINEAR_VERSION && !plain;
    KeyTable rules = training.rules(withEvidence);
    KeyTable lemmas = training.lemmas();
    KeyedLists general = training.general();
    LemmaEvidence evidence = withEvidence ? training.evidence(examples, tags, words, seed) : null;
    List<Edit> edits = List.copyOf(training.edits.keySet());
    // Evidence doubles the number of features.
    int size = withEvidence ? bits + 1 : bits;
    ByteWeights start = earlier == null ? new FloatWeights(size, 1).quantised() : earlier.ranking();
    List<List<int[]>> instances =
        training.instances(new Lemmatizer(edits, rules, lemmas, general, start, evidence));
    if (evidence != null && !evidence.lexicon().isEmpty()) {
      // A lexicon settles nearly every word of a treebank, and would leave nothing to learn from.
      LemmaEvidence unlisted =
          new LemmaEvidence(
              StoredLexicon.NONE, WordClusters.NONE, evidence.stemChanges(), evidence.homographs());
      instances.addAll(
          training.instances(new Lemmatizer(edits, rules, lemmas, general, start, unlisted)));
    }
    ByteWeights ranking = PERCEPTRON.learn(instances, start.expand(1), seed);
    return new Lemmatizer(edits, rules, lemmas, general, ranking, evidence);
  }

  private LemmaEvidence evidence(
      List<TagExample> examples, TagSet tags, WordKnowledge words, long seed) {
    LemmaEvidence before = earlier == null ? null : earlier.evidence();
    return new LemmaEvidence(
        words.lexicon().isEmpty() && before != null ? before.lexicon() : words.lexicon(),
        words.clusters(),
        stemChanges(before == null ? KeyedLists.NONE : before.stemChanges()),
        contexts(examples, tags).learn(before == null ? null : before.homographs(), seed));
  }

  /** Notes the context of each word that takes no capital in its lemma. Names are no homographs. */
  private HomographTraining contexts(List<TagExample> examples, TagSet tags) {
    HomographTraining contexts = new HomographTraining();
    Map<TaggedWord, TaggedWord> types = new HashMap<>();
    for (TagExample example : examples) {
      List<TaggedWord> sentence = new ArrayList<>();
      for (int word = 0; word < example.size(); word++) {
        TaggedWord tagged = tags.attach(example.words[word], Math.max(0, example.tags[word]));
        sentence.add(types.computeIfAbsent(tagged, same -> same));
        Use use = use(example, word, tags);
        Integer edit = use == null ? null : edits.get(lowerEdit(use));
        if (use != null && edit != null && use.lemma().equals(lowerLemma(use))) {
          contexts.add(sentence, word, use.lemma(), Lemmatizer.rule(edit, Casing.LOWER));
        }
      }
    }
    return contexts;
  }

  /** Finds the letters that change in stems, where the rest of an edit is a common one. */
  private KeyedLists stemChanges(KeyedLists earlier) {
    KeyCounts changes = countedOnce(earlier);
    Set<List<Object>> common = commonEdits();
    for (Use use : uses.keySet()) {
      Edit edit = lowerEdit(use);
      String from = edit.suffix();
      String to = edit.ending();
      int reach = Math.min(LemmaCandidates.STEM_REACH, Math.min(from.length(), to.length()));
      for (int n = 1; n <= reach && from.regionMatches(1, to, 1, n - 1); n++) {
        Edit rest = new Edit(edit.prefix(), from.substring(n), to.substring(n));
        if ((rest.equals(Edit.NONE) || common.contains(List.of(rest, use.upos(), false)))
            && edit.kept(use.word()) > 0
            && Character.isLetter(to.charAt(0))) {
          changes.add(LemmaKeys.ofStemChange(from.charAt(0), use.upos()), to.charAt(0), 1);
          break;
        }
      }
    }
    return commonest(changes, LemmaEvidence.MOST_CHOICES);
  }

  private static KeyCounts countedOnce(KeyedLists lists) {
    KeyCounts counts = new KeyCounts();
    for (int key : lists.keys()) {
      IntStream.of(lists.get(key)).forEach(answer -> counts.add(key, answer, 1));
    }
    return counts;
  }

  private static KeyedLists commonest(KeyCounts counts, int most) {
    Map<Integer, List<Integer>> lists = new HashMap<>();
    for (int key : counts.keys()) {
      lists.put(key, counts.ranked(key).stream().limit(most).toList());
    }
    return KeyedLists.of(lists);
  }

  /** The casing that keeps most of a word, and the first of them in a tie. */
  private static int casing(Spelling word, String lemma) {
    int best = 0;
    for (int casing = 1; casing < Casing.COUNT; casing++) {
      int kept = Edit.between(word, casing, lemma).kept(word);
      best = kept > Edit.between(word, best, lemma).kept(word) ? casing : best;
    }
    return best;
  }

  private void addRule(KeyCounts rules, int key, Spelling word, String lemma, int times) {
    int casing = casing(word, lemma);
    Edit edit = Edit.between(word, casing, lemma);
    if (times > 1 || edit.suffix().length() + edit.ending().length() <= LONGEST_SINGLE_EDIT) {
      rules.add(key, Lemmatizer.rule(number(edits, edit), casing), times);
    }
  }

  private KeyTable rules(boolean withEvidence) {
    KeyCounts rules = new KeyCounts();
    uses.forEach(
        (use, times) -> {
          Spelling word = use.word();
          String lemma = Normalisation.of(use.lemma());
          // One use as its own lemma says little about a word with other features, and may be a
          // slip.
          boolean narrow = withEvidence && times == 1 && lemma.equals(word.written());
          for (int tag : narrow ? new int[] {use.tag()} : new int[] {use.tag(), use.upos()}) {
            addRule(rules, LemmaKeys.ofSpelling(word.normal(), tag), word, lemma, times);
            if (!word.written().equals(word.normal())) {
              addRule(rules, LemmaKeys.ofSpelling(word.written(), tag), word, use.lemma(), times);
            }
            int casing = casing(word, lemma);
            rules.add(LemmaKeys.ofCapitals(word.capitals(), tag), Lemmatizer.rule(0, casing), 1);
          }
          if (!narrow) {
            addRule(rules, LemmaKeys.ofWord(word, use.upos()), word, lemma, times);
          }
        });
    Map<Integer, Integer> best =
        new HashMap<>(earlier == null ? Map.of() : earlier.rules().entries());
    rules.keys().forEach(key -> best.put(key, rules.ranked(key).get(0)));
    // Most words have one lemma for all their tags and spellings, which is then kept once.
    Set<Integer> spare = new HashSet<>();
    for (Use use : uses.keySet()) {
      Spelling word = use.word();
      int ofTag = LemmaKeys.ofSpelling(word.written(), use.tag());
      int ofUpos = LemmaKeys.ofSpelling(word.written(), use.upos());
      int rule = best.getOrDefault(ofUpos, 0);
      if (best.getOrDefault(ofTag, 0) == rule) {
        spare.add(ofTag);
      }
      if (word.written().equals(word.normal())
          && best.getOrDefault(LemmaKeys.ofWord(word, use.upos()), 0) == rule) {
        spare.add(ofUpos);
      }
    }
    best.keySet().removeAll(spare);
    return KeyTable.of(best);
  }

  private static String lowerLemma(Use use) {
    return Spelling.of(use.lemma()).lower();
  }

  private static Edit lowerEdit(Use use) {
    return Edit.between(use.word(), Casing.LOWER, lowerLemma(use));
  }

  private KeyTable lemmas() {
    Map<Integer, Integer> counts =
        new HashMap<>(earlier == null ? Map.of() : earlier.lemmas().entries());
    Set<List<Integer>> counted = new HashSet<>();
    for (Use use : uses.keySet()) {
      for (int upos : new int[] {use.upos(), LemmaKeys.ANY_UPOS}) {
        int key = LemmaKeys.ofLemma(Spelling.hash(lowerLemma(use)), upos);
        if (counted.add(List.of(key, Spelling.hash(use.word().lower())))) {
          counts.merge(key, 1, Integer::sum);
        }
      }
    }
    return KeyTable.of(counts);
  }

  /** The {@link #support} of the edits that enough different lemmas need. */
  private Set<List<Object>> commonEdits() {
    Map<List<Object>, Set<String>> lemmasOfEdit = new HashMap<>();
    for (Use use : uses.keySet()) {
      lemmasOfEdit.computeIfAbsent(support(use), unused -> new HashSet<>()).add(lowerLemma(use));
    }
    lemmasOfEdit.values().removeIf(lemmas -> lemmas.size() < FEWEST_LEMMAS);
    return lemmasOfEdit.keySet();
  }

  private KeyedLists general() {
    Set<List<Object>> common = commonEdits();
    KeyCounts kinds = countedOnce(earlier == null ? KeyedLists.NONE : earlier.general());
    for (Use use : uses.keySet()) {
      Edit edit = lowerEdit(use);
      if (!edit.equals(Edit.NONE) && edit.kept(use.word()) > 0 && common.contains(support(use))) {
        kinds.add(LemmaKeys.ofKind(use.word(), use.upos()), number(edits, edit), 1);
      }
    }
    return commonest(kinds, Lemmatizer.MOST_EDITS);
  }

  /** Uses with equal values support one another's edit. */
  private static List<Object> support(Use use) {
    return List.of(lowerEdit(use), use.upos(), use.word().hasDigit());
  }

  /** Takes each word type as if it were new, however common it is. */
  private List<List<int[]>> instances(Lemmatizer lemmatizer) {
    List<List<int[]>> instances = new ArrayList<>();
    for (Use use : uses.keySet()) {
      LemmaCandidates candidates = new LemmaCandidates(lemmatizer, use.tagged(), lowerEdit(use));
      int right = candidates.indexOf(lowerEdit(use));
      if (right >= 0 && candidates.size() > 1) {
        List<int[]> instance = new ArrayList<>();
        for (int i = 0; i < candidates.size(); i++) {
          instance.add(i == right ? 0 : instance.size(), candidates.features(i));
        }
        instances.add(instance);
      }
      if (lemmatizer.evidence() != null && use.word().capitals() > 0) {
        addCasings(use, candidates, instances);
      }
    }
    return instances;
  }

  /** Sets the first casing that gives a word's lemma against those that do not. */
  private static void addCasings(Use use, LemmaCandidates candidates, List<List<int[]>> instances) {
    Edit edit = lowerEdit(use);
    List<int[]> instance = new ArrayList<>();
    boolean found = false;
    for (int casing = 0; casing < Casing.COUNT; casing++) {
      if (!edit.apply(use.word(), casing).equals(use.lemma())) {
        instance.add(candidates.casingFeatures(edit, casing));
      } else if (!found) {
        instance.add(0, candidates.casingFeatures(edit, casing));
        found = true;
      }
    }
    if (found && instance.size() > 1) {
      instances.add(instance);
    }
  }
}
