package org.planaria.internal.train.tokenizer;

import static org.planaria.internal.weights.KeyTable.mix;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.planaria.internal.tokenizer.model.Affix;
import org.planaria.internal.tokenizer.model.Affix.Side;
import org.planaria.internal.tokenizer.model.Analysis;
import org.planaria.internal.tokenizer.model.Candidates;
import org.planaria.internal.tokenizer.model.Line;
import org.planaria.internal.tokenizer.model.Multiwords;
import org.planaria.internal.weights.KeyTable;

/**
 * Finds the rules that take a treebank's multiword tokens apart. A productive rule is offered to
 * any token that has its affix, and another only to the tokens that it was seen with.
 */
final class AffixRules {
  /** A productive rule suits at least one in this many of the different tokens with its affix. */
  private static final int ONE_TOKEN_IN = 20;

  /** A token that is split more rarely than this, as "were" is for "we're", is no candidate. */
  private static final int ONE_USE_IN = 20;

  /** A tag with more words than this is no closed class, such as the pronouns are. */
  private static final int LARGEST_CLOSED_CLASS = 200;

  /** How many chars of a token may lie between two of its words. */
  private static final int LONGEST_JOINT = 2;

  /** A rule in plain text: {@code affix} is what it cuts. */
  private record Rule(Side side, String affix, String repair, String word) {
    Affix compiled(String keyText, boolean wholeToken) {
      int joint = mix(mix(0, affix.contains(word) ? affix.replace(word, "\t") : ""), repair);
      return new Affix(side.key(keyText, wholeToken), affix.length(), repair, word, joint);
    }
  }

  /** For each rule, the tokens and hosts that it was seen with. */
  private final Map<Rule, Set<String>> seen = new LinkedHashMap<>();

  /** The different tokens and hosts. */
  private final Set<String> types = new HashSet<>();

  /** The words of each tag that has few. */
  private final Map<String, Set<String>> closedClasses = new HashMap<>();

  /** The tag that each word first has inside a multiword token. */
  private final Map<String, String> cliticTags = new HashMap<>();

  private final Set<Affix> affixes = new LinkedHashSet<>();
  private final Map<Integer, Integer> byToken = new HashMap<>();
  private final Map<Integer, Integer> bySuffix = new HashMap<>();
  private Candidates.Others others = Candidates.Others.NONE;
  private final Line line = new Line();

  AffixRules(List<GoldText.Written> tokens) {
    Set<List<String>> multiwords = new LinkedHashSet<>();
    for (GoldText.Written token : tokens) {
      List<String> parts = new ArrayList<>(List.of(plain(token.form())));
      types.add(parts.get(0));
      for (int i = 0; i < token.words().size(); i++) {
        parts.add(plain(token.words().get(i)));
        closedClasses
            .computeIfAbsent(token.tags().get(i), tag -> new HashSet<>())
            .add(parts.get(i + 1));
        if (token.words().size() > 1) {
          cliticTags.putIfAbsent(parts.get(i + 1), token.tags().get(i));
        }
      }
      if (parts.size() > 2 && parts.size() <= Multiwords.MAX_WORDS + 1 && !parts.contains("")) {
        multiwords.add(parts);
      }
      int vote = parts.size() > 2 ? ONE_USE_IN : -1;
      byToken.merge(line.read(token.form()).hash(0, line.size()), vote, Integer::sum);
    }
    byToken.values().removeIf(votes -> votes < 0);
    byToken.replaceAll((token, votes) -> 1);
    int largest = Math.min(LARGEST_CLOSED_CLASS, types.size() / 4);
    closedClasses.values().removeIf(words -> words.size() > largest);
    derive(multiwords);
    seen.values().forEach(types::addAll);
    seen.forEach(this::add);
  }

  private void add(Rule rule, Set<String> hosts) {
    boolean productive = isProductive(rule, hosts);
    if (productive) {
      offer(rule);
      offerToClass(rule);
    }
    for (String host : hosts) {
      if (!productive || host.equals(rule.affix)) {
        affixes.add(rule.compiled(host, true));
      }
    }
  }

  List<Affix> rules() {
    return affixes.stream().sorted(Comparator.comparingInt(Affix::key)).toList();
  }

  Candidates candidates() {
    return new Candidates(KeyTable.of(byToken), KeyTable.of(bySuffix), others);
  }

  static String plain(String text) {
    return Analysis.of(text).plain();
  }

  /** Takes each token, which stands before its words, apart from the outside in. */
  private void derive(Set<List<String>> multiwords) {
    Map<String, Integer> uses = new HashMap<>();
    multiwords.forEach(
        parts -> parts.stream().skip(1).forEach(w -> uses.merge(w, 1, Integer::sum)));
    for (List<String> parts : multiwords) {
      List<String> words = new ArrayList<>(parts.subList(1, parts.size()));
      int stem = stem(words, uses);
      String host = parts.get(0);
      while (words.size() > stem + 1) {
        host = takeLast(Side.SUFFIX, host, words);
      }
      // Prefixes are suffixes in a mirror.
      List<String> mirrored = new ArrayList<>();
      words.forEach(word -> mirrored.add(0, reversed(word)));
      for (host = reversed(host); mirrored.size() > 1; ) {
        host = takeLast(Side.PREFIX, host, mirrored);
      }
    }
  }

  /** The stem is the first word, unless another is a part of far fewer different tokens. */
  private static int stem(List<String> words, Map<String, Integer> uses) {
    int[] counts = words.stream().mapToInt(word -> uses.getOrDefault(word, 0)).toArray();
    int stem = 0;
    for (int i = 1; i < counts.length; i++) {
      stem = 2 * counts[i] < counts[stem] ? i : stem;
    }
    return stem;
  }

  /** Notes the rule that takes the last of its words off a token, and returns what is left. */
  private String takeLast(Side side, String token, List<String> words) {
    String word = words.remove(words.size() - 1);
    int kept = shared(token, 0, words.get(0), 0);
    String repair = words.get(0).substring(kept);
    for (String inner : words.subList(1, words.size())) {
      // A word may start after a hyphen or the like, and may have changed its first letter.
      int longest = 0;
      int end = kept;
      repair += inner;
      for (int from = kept; from <= kept + LONGEST_JOINT; from++) {
        for (int skipped = 0; skipped <= 1; skipped++) {
          int length = shared(token, from, inner, skipped);
          if (length > longest) {
            longest = length;
            end = from + length;
            repair = inner.substring(skipped + length);
          }
        }
      }
      kept = end;
    }
    String affix = token.substring(kept);
    Rule rule = new Rule(side, affix, repair, word);
    if (side == Side.PREFIX) {
      rule = new Rule(side, reversed(affix), reversed(repair), reversed(word));
    } else if (kept > 0 && !repair.isEmpty() && affix.endsWith(repair)) {
      String infix = affix.substring(0, affix.length() - repair.length());
      if (infix.contains(word) && Line.isSign(infix.charAt(0))) {
        rule = new Rule(Side.INFIX, infix, "", word);
      }
    }
    seen.computeIfAbsent(rule, key -> new LinkedHashSet<>())
        .add(side == Side.PREFIX ? reversed(token) : token);
    return token.substring(0, kept) + repair;
  }

  /** How many chars two texts share from these positions on, in whole code points. */
  private static int shared(String one, int from, String other, int otherFrom) {
    int length = 0;
    while (from + length < one.length()
        && otherFrom + length < other.length()
        && one.codePointAt(from + length) == other.codePointAt(otherFrom + length)) {
      length++;
    }
    return length;
  }

  private static String reversed(String text) {
    return new StringBuilder(text).reverse().toString();
  }

  private boolean isProductive(Rule rule, Set<String> hosts) {
    if (rule.side == Side.INFIX || rule.affix.isEmpty()) {
      return rule.side == Side.INFIX;
    }
    boolean prefix = rule.side == Side.PREFIX;
    long suited = 0;
    for (String host : hosts) {
      // A prefix makes every token a candidate, which a few fused function words do not justify.
      String rest = rule.repair + host.substring(rule.affix.length());
      boolean closed =
          prefix && closedClasses.values().stream().anyMatch(words -> words.contains(rest));
      suited += closed || host.equals(rule.affix) ? 0 : 1;
    }
    boolean marked = !prefix && rule.affix.chars().anyMatch(Line::isSign);
    return suited >= (marked ? 1 : 2)
        && suited * ONE_TOKEN_IN
            >= types.stream()
                .filter(type -> prefix ? type.startsWith(rule.affix) : type.endsWith(rule.affix))
                .count();
  }

  /**
   * Where a sign parts a clitic from its host, the other words of its closed class may stand too.
   * So "-se" vouches for "-vos", which a treebank may lack.
   */
  private void offerToClass(Rule rule) {
    if (rule.affix.contains(rule.word)
        && rule.affix.replace(rule.word, "").chars().anyMatch(Line::isSign)) {
      Set<String> words = closedClasses.getOrDefault(cliticTags.get(rule.word), Set.of());
      for (String word : new TreeSet<>(words)) {
        offer(new Rule(rule.side, rule.affix.replace(rule.word, word), rule.repair, word));
      }
    }
  }

  private void offer(Rule rule) {
    if (rule.word.isEmpty()) {
      return;
    }
    affixes.add(rule.compiled(rule.affix, false));
    int size = line.read(rule.affix).size();
    // An affix that starts with a mark shares its first character with its host.
    int marks = Math.max(0, size + 1 - line.read("a" + rule.affix).size());
    int from = Math.max(marks, size - Candidates.LONGEST_SUFFIX);
    if (rule.side == Side.SUFFIX && from < size) {
      bySuffix.put(line.read(rule.affix).hash(from, size), 1);
    } else if (rule.side != Side.INFIX) {
      others = Candidates.Others.ALL;
    } else if (others == Candidates.Others.NONE) {
      others = Candidates.Others.COMPOUNDS;
    }
  }
}
