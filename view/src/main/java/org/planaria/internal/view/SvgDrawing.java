package org.planaria.internal.view;

import static org.planaria.internal.view.Glyphs.markup;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.planaria.core.Column;
import org.planaria.core.MultiwordToken;
import org.planaria.internal.streams.Resources;

/** Draws a picture as an SVG element, styled by {@code tree.css}. */
public final class SvgDrawing {
  // The font sizes are those of tree.css.
  private static final int WORD_FONT = 17;
  private static final int TAG_FONT = 10;
  private static final int LABEL_FONT = 12;
  private static final int MARGIN = 14;
  private static final int LEVEL = 25;
  private static final int WORD_BAND = 46;
  private static final int TOKEN_BAND = 22;
  private static final int CORNER = 10;
  private static final int PORT_GAP = 8;
  private static final int ARROW = 7;
  private static final int TITLE_HEIGHT = 26;

  private static final List<Map.Entry<Column, String>> DETAILS =
      List.of(
          Map.entry(Column.LEMMA, "Lemma"),
          Map.entry(Column.UPOS, "UPOS"),
          Map.entry(Column.XPOS, "XPOS"),
          Map.entry(Column.FEATS, "Features"));

  private final Picture picture;
  private final ArcLayout layout;
  private final WordPositions spacing;
  private final int top;

  /** Where the words and their multiword tokens end. */
  private final int bottom;

  private final List<MultiwordToken> tokens;

  /** The multiword token that each word is a part of, if any. */
  private final Map<Integer, MultiwordToken> tokenOf = new HashMap<>();

  SvgDrawing(Picture picture) {
    this.picture = picture;
    tokens = picture.multiwordTokens();
    for (MultiwordToken token : tokens) {
      IntStream.rangeClosed(token.first(), token.last()).forEach(word -> tokenOf.put(word, token));
    }
    layout = new ArcLayout(picture, false);
    spacing =
        new WordPositions(
            picture,
            layout,
            word -> wordWidth(word) + 16,
            link -> Glyphs.pixels(link.caption(), LABEL_FONT) + 12,
            PORT_GAP);
    top = MARGIN + reach(false);
    bottom = top + WORD_BAND + (tokens.isEmpty() ? 0 : TOKEN_BAND);
  }

  /** Writes one SVG file with the pictures under one another, titled if there are several. */
  public static void write(List<Picture> pictures, Appendable out) throws IOException {
    List<SvgDrawing> drawings = pictures.stream().map(SvgDrawing::new).toList();
    int title = drawings.size() > 1 ? TITLE_HEIGHT : 0;
    int width = 2 * MARGIN;
    long height = drawings.isEmpty() ? 2 * MARGIN : 0;
    for (SvgDrawing drawing : drawings) {
      int titleWidth = title == 0 ? 0 : Glyphs.pixels(drawing.picture.title(), LABEL_FONT);
      width = Math.max(width, Math.max(drawing.width(), titleWidth + 2 * MARGIN));
      height += title + drawing.height();
    }
    out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.append("<svg xmlns=\"http://www.w3.org/2000/svg\"" + size(width, height) + ">\n");
    out.append("<style>\n" + Resources.text(SvgDrawing.class, "tree.css") + "</style>\n");
    out.append("<rect width=\"100%\" height=\"100%\" rx=\"8\" fill=\"#fff\"/>\n");
    long y = 0;
    for (SvgDrawing drawing : drawings) {
      y += title;
      if (title > 0) {
        out.append(text("caption", MARGIN, y - 4, markup(drawing.picture.title())) + "\n");
      }
      int x = drawing.picture.isRightToLeft() ? width - drawing.width() : 0;
      drawing.draw(" x=\"" + x + "\" y=\"" + y + "\"", out);
      y += drawing.height();
    }
    out.append("</svg>\n");
  }

  int width() {
    return spacing.width() + 2 * MARGIN;
  }

  int height() {
    return bottom + reach(true) + MARGIN;
  }

  /** Writes the element. Words and arcs come in the picture's order, which the page relies on. */
  void draw(String attributes, Appendable out) throws IOException {
    out.append("<svg class=\"tree\" role=\"group\" aria-label=\"Dependency tree of: ");
    out.append(
        markup(Picture.text(picture.sentence()))
            + "\""
            + attributes
            + size(width(), height())
            + ">\n");
    for (int word = 1; word <= picture.size(); word++) {
      out.append(word(word));
    }
    for (MultiwordToken token : tokens) {
      out.append(token(token));
    }
    for (int i = 0; i < picture.links().size(); i++) {
      out.append(arc(i));
    }
    out.append("</svg>\n");
  }

  private String word(int word) {
    int x = place(spacing.centre(word));
    int room = wordWidth(word) + 8;
    String box =
        "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" rx=\"7\"/>"
            .formatted(x - room / 2, top + 2, room, WORD_BAND - 4);
    String form = text("form", x, top + 22, markup(picture.form(word)));
    String tag = text("tag", x, top + 37, markup(picture.tag(word)));
    String style = picture.marks().containsKey(word) ? "word found" : "word";
    // Tab stops at one word of each tree, and the page's arrow keys reach the others.
    return "<g class=\"%s\"%s><title>%s</title>%s%s%s</g>\n"
        .formatted(
            style, word == 1 ? " tabindex=\"0\"" : "", markup(details(word)), box, form, tag);
  }

  /** The page shows this text for the word that is touched or has the focus. */
  private String details(int word) {
    StringJoiner details = new StringJoiner(" · ").add("Word " + word + ": " + picture.form(word));
    for (Map.Entry<Column, String> column : DETAILS) {
      String value = picture.sentence().get(column.getKey(), word);
      if (!value.equals("_")) {
        details.add(column.getValue() + ": " + value);
      }
    }
    MultiwordToken token = tokenOf.get(word);
    return details + (token == null ? "" : " · Part of: " + token.form());
  }

  /** A bracket under the token's words, and under that the token as it is written. */
  private String token(MultiwordToken token) {
    int from = place(spacing.centre(token.first()) - wordWidth(token.first()) / 2);
    int to = place(spacing.centre(token.last()) + wordWidth(token.last()) / 2);
    return "<g class=\"token\"><path d=\"M"
        + (from + " " + (top + WORD_BAND - 3) + "v5H" + to + "v-5\"/>")
        + text("written", (from + to) / 2, bottom - 6, markup(token.form()))
        + "</g>\n";
  }

  private String arc(int i) {
    Link link = picture.links().get(i);
    int outward = layout.isBelow(i) ? 1 : -1;
    int base = layout.isBelow(i) ? bottom : top;
    int far = base + outward * layout.level(i) * LEVEL;
    int from = place(spacing.start(i));
    int to = place(spacing.end(i));
    String line = "M" + to + " " + far;
    if (!link.isRoot()) {
      int turn = Integer.signum(to - from) * CORNER;
      int rise = outward * CORNER;
      line =
          "M%s %sV%sq0 %s %s %sH%sq%s 0 %s %s"
              .formatted(from, base, far - rise, rise, turn, rise, to - turn, turn, turn, -rise);
    }
    line += "V" + (base + outward * (ARROW - 1));
    String tip = "M" + to + " " + base + "l-3.5 " + outward * ARROW + "h7z";
    String label = markup(link.caption());
    if (link.kind() == Link.Kind.WRONG_LABEL) {
      label =
          markup("✗" + link.label()) + " <tspan>" + markup("✓" + link.correction()) + "</tspan>";
    }
    String kind = link.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
    String paths =
        "<path class=\"line\" d=\"%s\"/><path class=\"tip\" d=\"%s\"/>".formatted(line, tip);
    String caption =
        text("label", (from + to) / 2, far + (outward < 0 ? -5 : LABEL_FONT + 1), label);
    return "<g class=\"arc %s\" data-ends=\"%s %s\">%s%s</g>\n"
        .formatted(kind, link.head(), link.dependent(), paths, caption);
  }

  /** The height of one side's arcs and their labels. */
  private int reach(boolean below) {
    int levels = layout.depth(below);
    return levels == 0 ? 0 : levels * LEVEL + LABEL_FONT + 2;
  }

  private int wordWidth(int word) {
    int own =
        Math.max(
            Glyphs.pixels(picture.form(word), WORD_FONT),
            Glyphs.pixels(picture.tag(word), TAG_FONT));
    MultiwordToken token = tokenOf.get(word);
    return token == null
        ? own
        : Math.max(
            own, Glyphs.pixels(token.form(), LABEL_FONT) / (token.last() - token.first() + 1));
  }

  private int place(int x) {
    return MARGIN + (picture.isRightToLeft() ? spacing.width() - x : x);
  }

  private static String text(String style, int x, long y, String content) {
    return "<text class=\"" + style + "\" x=\"" + x + "\" y=\"" + y + "\">" + content + "</text>";
  }

  private static String size(int width, long height) {
    return " width=\"%1$s\" height=\"%2$s\" viewBox=\"0 0 %1$s %2$s\"".formatted(width, height);
  }
}
