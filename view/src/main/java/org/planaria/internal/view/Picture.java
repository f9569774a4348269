package org.planaria.internal.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.planaria.core.Arc;
import org.planaria.core.Column;
import org.planaria.core.MultiwordToken;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;
import org.planaria.internal.graph.Projectivity;
import org.planaria.internal.storage.WordColumns;
import org.planaria.internal.transitions.Derivation;

/**
 * What to draw of one sentence: its words, its arcs and perhaps a derivation. Immutable.
 *
 * @param marks the words that a search has found, with their names
 */
public record Picture(
    int number,
    Sentence sentence,
    List<Link> links,
    List<Frame> frames,
    boolean isRightToLeft,
    Map<Integer, String> marks) {
  public Picture {
    links = List.copyOf(links);
    frames = List.copyOf(frames);
  }

  /** Pictures the arcs that a sentence has in HEAD and DEPREL. It is the file's number-th. */
  public static Picture ofTree(int number, Sentence sentence) {
    Tree tree = sentence.partialTree();
    boolean[] nonProjective = Projectivity.nonProjectiveArcs(tree.heads());
    boolean complete = IntStream.rangeClosed(1, tree.size()).allMatch(word -> tree.head(word) >= 0);
    List<Link> links = new ArrayList<>();
    for (int word = 1; word <= tree.size(); word++) {
      if (tree.head(word) != Tree.NO_HEAD) {
        // While heads are missing, nobody can say that a word does not descend from another.
        Link.Kind kind =
            complete && nonProjective[word] ? Link.Kind.NON_PROJECTIVE : Link.Kind.PLAIN;
        links.add(new Link(tree.head(word), word, tree.label(word), kind));
      }
    }
    return new Picture(number, sentence, links, List.of(), runsRightToLeft(sentence), Map.of());
  }

  /** Pictures the graph in a sentence's DEPS column. */
  public static Picture ofEnhancedGraph(int number, Sentence sentence) {
    List<Link> links = new ArrayList<>();
    for (Arc arc : sentence.enhancedArcs()) {
      if (arc.head() != arc.dependent()) {
        links.add(new Link(arc.head(), arc.dependent(), arc.label(), Link.Kind.PLAIN));
      }
    }
    return new Picture(number, sentence, links, List.of(), runsRightToLeft(sentence), Map.of());
  }

  private static boolean runsRightToLeft(Sentence sentence) {
    return WordColumns.of(sentence, Column.FORM).mapToInt(Glyphs::direction).sum() < 0;
  }

  /** Returns this picture with its words in a given direction, whatever their script. */
  public Picture withDirection(boolean fromTheRight) {
    return new Picture(number, sentence, links, frames, fromTheRight, marks);
  }

  /** Returns this picture with a derivation, and with any arc that only the derivation has. */
  public Picture withDerivation(Derivation derivation) {
    List<Frame> steps = Frame.of(derivation);
    List<Link> all = new ArrayList<>(links);
    Map<List<Integer>, Integer> drawn = linkIndex();
    for (Frame frame : steps) {
      for (Arc arc : frame.added()) {
        if (drawn.putIfAbsent(List.of(arc.head(), arc.dependent()), all.size()) == null) {
          all.add(new Link(arc.head(), arc.dependent(), arc.label(), Link.Kind.LIFTED));
        }
      }
    }
    return new Picture(number, sentence, all, steps, isRightToLeft, marks);
  }

  public Picture withMarks(Map<Integer, String> names) {
    return new Picture(number, sentence, links, frames, isRightToLeft, Map.copyOf(names));
  }

  Picture withLinks(List<Link> replacements) {
    return new Picture(number, sentence, replacements, frames, isRightToLeft, marks);
  }

  /** Returns the number of words that are marked wrong. */
  public int errors() {
    return (int)
        links.stream()
            .filter(link -> link.isWrong() || link.kind() == Link.Kind.GOLD)
            .mapToInt(Link::dependent)
            .distinct()
            .count();
  }

  /** Whether the sentence's own tree is non-projective, whatever is marked on it. */
  boolean isNonProjective() {
    return ofTree(number, sentence).links.stream()
        .anyMatch(l -> l.kind() == Link.Kind.NON_PROJECTIVE);
  }

  /** Whether there are as many arcs as words, as in a tree that lacks no head. */
  public boolean isComplete() {
    return links.size() == size();
  }

  /** Whether there is any arc to draw. */
  public boolean hasArcs() {
    return !links.isEmpty();
  }

  /** Maps the head and dependent of each arc to its place among the links. */
  Map<List<Integer>, Integer> linkIndex() {
    Map<List<Integer>, Integer> index = new HashMap<>();
    for (int i = 0; i < links.size(); i++) {
      if (links.get(i).kind() != Link.Kind.GOLD) {
        index.put(List.of(links.get(i).head(), links.get(i).dependent()), i);
      }
    }
    return index;
  }

  int size() {
    return sentence.size();
  }

  String title() {
    boolean named = sentence.comment("sent_id") != null && !sentence.id().equals("" + number);
    return named ? number + " · " + sentence.id() : "Sentence " + number;
  }

  /** Returns a sentence's text comment, or else its words with spaces between them. */
  public static String text(Sentence sentence) {
    String text = sentence.comment("text");
    if (text != null) {
      return text;
    }
    return WordColumns.of(sentence, Column.FORM).collect(Collectors.joining(" "));
  }

  /** The tokens that stand for several words, such as "don't". */
  List<MultiwordToken> multiwordTokens() {
    return sentence.multiwordTokens().stream()
        .filter(
            token -> 0 < token.first() && token.first() <= token.last() && token.last() <= size())
        .toList();
  }

  String form(int word) {
    return Glyphs.visible(sentence.form(word));
  }

  String tag(int word) {
    String tag = sentence.upos(word).equals("_") ? sentence.xpos(word) : sentence.upos(word);
    String name = marks.containsKey(word) ? marks.get(word) + ": " : "";
    return Glyphs.visible(name + (tag.equals("_") ? "" : tag));
  }
}
