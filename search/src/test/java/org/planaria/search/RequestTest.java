package org.planaria.search;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planaria.core.Column;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;

class RequestTest {
  private static final Sentence SENTENCE =
      Trees.of(
          """
          1 Her her PRON PRP$ Number[psor]=Sing|Poss=Yes 2 nmod:poss _ _
          2 cafés café NOUN NNS Number=Plur 5 nsubj _ Gloss=3.poss
          3-4 don't _ _ _ _ _ _ _ _
          3 do do AUX _ Mood=Ind|Number=Plur 5 aux _ _
          4 n't not PART RB _ 5 advmod _ _
          5 sell sell VERB VB VerbForm=Inf 0 root _ _
          6 (a|b) _ NOUN NN Number=Sing 5 obj _ SpaceAfter=No
          7 " " PUNCT '' _ 5 punct _ _
          """);

  /** Each match is written as the digits of its words. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          X [] => 0 1 2 3 4 5 6 7
          X [upos] => 1 2 3 4 5 6 7
          X [form="__0__"] => 0
          X [upos=AUX|VERB] => 3 5
          X [upos=NOUN, Number=Sing] => 6
          X [Number<>Sing] => 2 3
          X [upos<>NOUN|PRON|PUNCT] => 3 4 5
          X [Number=*] => 2 3 6
          X [!Number, upos] => 1 4 5 7
          X [upos, !xpos] => 3
          X [upos, !lemma] => 6
          X [Number__psor=Sing] => 1
          X [SpaceAfter=No] => 6
          X [xpos="PRP$"] => 1
          X [form="\\""] => 7
          X [lemma="cafe\u0301"] => 2
          X [upos=NOUN]; X [Number=Plur] => 2
          X [form=re"s.*"] => 5
          X [form=re"el"] => ``
          X [form=re"do\\|sell"] => 3 5
          X [form=re"(a|b)"] => 6
          X [form=re"se\\(l\\)\\1"] => 5
          X [form=re"[^]a-z\\]+"] => 0 7
          X [lemma<>re".*[or].*"] => 2 5 7
          X [form=/do|sell/] => 3 5
          X [form=/^(\\w{2,3}?)$/] => 1 3
          X [form=/CAFÉ.?/i] => 2
          X [form=/(?!s)\\p{Ll}+/] => 2 3
          X [Gloss=/.*POSS.*/i] => 2
          X -> Y => 05 21 52 53 54 56 57
          X -[root]-> Y => 05
          X -[nsubj|obj]-> Y => 52 56
          X -[^nsubj|obj|root|punct]-> Y => 21 53 54
          X -[nmod]-> Y => ``
          X-[nmod:poss]->Y => 21
          X -[1=nmod]-> Y => 21
          X -[1=nmod|obj, !2]-> Y => 56
          X -[2=*]-> Y => 21
          X -[2<>poss]-> Y => ``
          X -[re".*bj"]-> Y => 52 56
          * -[obj]-> Y => 6
          X -> * => 0 2 5
          X -[obj]-> O; X -[obj]-> * => 56
          X [upos=AUX]; Y []; X < Y => 34
          X [upos=AUX]; Y []; X > Y => 32
          X [upos=AUX]; Y [upos=NOUN]; X << Y => 36
          X [upos=AUX]; Y [upos=NOUN]; X >> Y => 32
          X []; Y []; X.Number = Y.Number => 23 32
          X [upos=AUX]; Y []; X.Number <> Y.Number => 36
          X []; X.lemma = "not" => 4
          X []; X.lemma = re"d." => 3
          X [upos=NOUN]; Y [upos=NOUN] => 26 62
          X [upos=NOUN]; Y$ [upos=NOUN] => 22 26 62 66
          e: X -[obj]-> Y; f: X -> Z$; e.label = f.label => 566
          e: X -> Y; e.2 = poss => 21
          X -> Y; X [upos=NOUN] } pattern { Y [Poss] => 21
          X [upos=NOUN] } with { X -> Y => 2
          X [upos=NOUN] } without { X -> Y => 6
          X [upos=NOUN] } without { X [Gloss] } without { X [SpaceAfter] => ``
          X [upos=NOUN] } without { X [Gloss]; X [SpaceAfter] => 2 6
          X -[obj]-> Y } without { X -[obj]-> Z => 56
          X -[obj]-> Y } without { X -[obj]-> Z$ => ``
          """)
  void meansWhatGrewsManualSays(String clauses, String expected) {
    assertThat(
            Trees.find("pattern { " + clauses + " }", SENTENCE).stream()
                .map(words -> words.stream().map(String::valueOf).collect(joining()))
                .collect(joining(" ")))
        .isEqualTo(expected);
  }

  @Test
  void takesCommentsAndBlocksInAnyOrder() {
    String request =
        "% Verbs\r\nwith { V << O } % {\npattern {\n  V -[obj]-> O % late\n  V [upos];\n}";
    assertThat(Trees.find(request, SENTENCE)).containsExactly(List.of(5, 6));
    assertThat(Trees.find("with { X [upos=VERB] }", SENTENCE)).containsExactly(List.of());
    assertThat(Trees.find("without { X [upos=VERB] }", SENTENCE)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          `` => 1: expected 'pattern', 'with' or 'without', not the end
          pattern { X [] => 15: expected a clause or '}', not the end
          pattern { X [upos=VERB } => 24: expected ',' or ']', not '}'
          pattern { X [upos=] } => 19: expected a value
          pattern { X [form="a] } => 19: expected a value
          pattern { X -[obj] Y } => 18: expected ']->'
          pattern { X << Y } => 11: X is not declared
          pattern { X [] } with { Y [] } without { X < Y } => 46: Y is not declared
          pattern { X []; X.lemma = words.lemma } => 27: words is not declared
          global { is_tree } => 1: 'global { is_tree }' is not supported
          pattern { X -> Y; length(X,Y) = 2 } => 19: 'length(X,Y) = 2 }' is not supported
          pattern { X ->> Y } => 13: '->> Y }' is not supported
          pattern { X [Case] | [Mood] } => 20: '| [Mood] }' is not supported
          pattern { e: X -> Y; f: Y -> Z; e >< f } => 35: '>< f }' is not supported
          pattern { e: X -> Y; f: Y -> Z; e << f } => 33: e is an edge
          pattern { e: X -> Y; e.length = 2 } => 22: e is an edge
          pattern { e: X -> Y; e: Y -> Z } => 22: two edges are named e
          pattern { X -> Y; X.__id__ < Y.__id__ } => 21: the feature '__id__' is not supported
          pattern { X [textform=a] } => 14: the feature 'textform' is not supported
          pattern { X -[enhanced=yes]-> Y } => 15: the feature 'enhanced' is not supported
          pattern { X -[E:obj]-> Y } => 15: enhanced dependencies are not supported
          pattern { X [form=/(a/] } => 19: in this regular expression: Unclosed group
          pattern { X [form=/*ing/] } => 19: in this regular expression: cannot read '*ing'
          pattern { X [form=/[[:alpha:]]/] } => 19: in this regular expression: cannot read
          pattern { X [form=re"\\d"] } => 19: in this regular expression: \\d needs the syntax /.../
          """)
  void refusesWithThePlace(String request, String message) {
    assertThatThrownBy(() -> Request.parse("% 😀\n" + request, "verbs.req"))
        .isInstanceOf(DataException.class)
        .hasMessageStartingWith("verbs.req:2: column " + message);
  }

  @Test
  void theLongestRequestRuns() {
    assertThat(Trees.find("pattern { " + "X [upos=VERB] ".repeat(499) + "}", SENTENCE)).hasSize(1);
    assertThatThrownBy(() -> Request.parse("with {}".repeat(501), "request"))
        .hasMessageContaining("at most 500");
  }

  @Test
  void readsPhrasesAndKeys() {
    Request request = Request.parse("pattern { e: V -[nsubj]-> S; V -[aux]-> A }", "request");
    Match match = request.find(SENTENCE).get(0);
    assertThat(List.of("V.phrase", "S.phrase", "A.phrase", "S.Number", "V.Number", "e.label"))
        .map(key -> request.key(key).apply(match))
        .containsExactly("Her cafés don't sell (a|b)\"", "Her cafés", "do", "Plur", "_", "nsubj");
    for (String key : List.of("V", "V.", "O.lemma", "e.lemma", "V.lemma.x")) {
      assertThatThrownBy(() -> request.key(key)).isInstanceOf(IllegalArgumentException.class);
    }
  }

  @Test
  void aSpaceStandsForAGapInAPhrase() {
    Sentence gap =
        Trees.of("1 a _ X _ _ 2 x _ SpaceAfter=No\n2 b _ X _ _ 0 root _ _\n3 c _ X _ _ 1 x _ _\n");
    Match match = Request.parse("pattern { X [form=a] }", "request").find(gap).get(0);
    assertThat(match.phrase("X")).isEqualTo("a c");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "2", "3", "99999999999", "x"})
  void refusesHeadsThatAreNoTree(String head) {
    Sentence bad =
        Trees.of("1 a _ X _ _ 0 x _ _\n2 b _ X _ _ 1 x _ _\n")
            .withColumn(Column.HEAD, new String[] {"", head, "1"});
    assertThatThrownBy(() -> Trees.find("pattern { X [] }", bad)).isInstanceOf(DataException.class);
  }

  private static Sentence chain(int words, String form) {
    return Trees.of(
        IntStream.rangeClosed(1, words)
            .mapToObj(word -> word + " " + form + " _ X _ _ " + (word - 1) + " dep _ _\n")
            .collect(joining()));
  }

  @Test
  void tiedNodesCostLittleInTheLongestSentence() {
    assertThat(Trees.find("pattern { Z []; X -> Y; Y < Z }", chain(10_000, "a"))).hasSize(9_999);
  }

  @Test
  void runawayMatchingStops() {
    String free = "pattern { A []; B []; C []; D []; E []; F []; G []";
    assertThatThrownBy(() -> Trees.find(free + "}", chain(50, "a")))
        .isInstanceOf(DataException.class)
        .hasMessageStartingWith("trees:1: the request has over 100,000 matches");
    assertThatThrownBy(() -> Trees.find(free + "; G << G }", chain(50, "a")))
        .hasMessageStartingWith("trees:1: the request takes over 10 million steps");
  }

  /** All but the first backtrack without reading the word. */
  @ParameterizedTest
  @ValueSource(strings = {"(.*a)", "(|)", "^?"})
  void aRunawayRegularExpressionStops(String piece) {
    String request = "pattern { X [form=/(" + piece.repeat(40) + "){9}(?!)/] }";
    assertThatThrownBy(() -> Trees.find(request, chain(1, "a".repeat(60))))
        .hasMessageContaining("takes over 10 million steps");
  }

  @Test
  void aRegularExpressionCannotOverflowTheStack() {
    assertThatThrownBy(
            () -> Trees.find("pattern { X [form=/(a|b)*/] }", chain(1, "a".repeat(500_000))))
        .isInstanceOf(DataException.class);
  }
}
