package org.planaria.internal.view;

import static org.planaria.internal.view.Glyphs.markup;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.planaria.core.Column;

/** Draws a picture as an SVG element, styled by {@code tree.css}. */
public final class SvgDrawing {
  // The font sizes are those of tree.css.
  private static final int WORD_FONT = 17;
  private static final int TAG_FONT = 10;
  private static final int LABEL_FONT = 12;
  private static final int MARGIN = 14;
  private static final int LEVEL = 25;
  private static final int WORD_BAND = 46;
  private static final int CORNER = 10;
  private static final int PORT_GAP = 8;
  private static final int ARROW = 7;
  private static final int TITLE_HEIGHT = 26;

  private final Picture picture;
  private final ArcLayout layout;
  private final Spacing spacing;
  private final int top;

  SvgDrawing(Picture picture) {
    this.picture = picture;
    layout = new ArcLayout(picture, false);
    spacing =
        new Spacing(
            picture,
            layout,
            word -> wordWidth(word) + 16,
            link -> Glyphs.pixels(link.caption(), LABEL_FONT) + 12,
            PORT_GAP);
    top = MARGIN + reach(false);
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
    out.append("<style>\n" + Resources.text("tree.css") + "</style>\n");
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
    return top + WORD_BAND + reach(true) + MARGIN;
  }

  /** Writes the element. Words and arcs come in the picture's order, which the page relies on. */
  void draw(String attributes, Appendable out) throws IOException {
    out.append("<svg class=\"tree\" role=\"img\" aria-label=\"Dependency tree of: ");
    out.append(
        markup(Picture.text(picture.sentence()))
            + "\""
            + attributes
            + size(width(), height())
            + ">\n");
    for (int word = 1; word <= picture.size(); word++) {
      out.append(word(word));
    }
    for (int i = 0; i < picture.links().size(); i++) {
      out.append(arc(i));
    }
    out.append("</svg>\n");
  }

  private String word(int word) {
    int x = place(spacing.centre(word));
    int room = wordWidth(word) + 8;
    StringJoiner tooltip = new StringJoiner(" · ").add(Integer.toString(word));
    for (Column column : List.of(Column.LEMMA, Column.XPOS, Column.FEATS)) {
      String value = picture.sentence().get(column, word);
      if (!value.equals("_")) {
        tooltip.add(value);
      }
    }
    return "<g class=\"word\"><title>"
        + markup(tooltip.toString())
        + "</title>"
        + "<rect x=\""
        + (x - room / 2)
        + "\" y=\""
        + (top + 2)
        + "\" width=\""
        + room
        + "\" height=\""
        + (WORD_BAND - 4)
        + "\" rx=\"7\"/>"
        + text("form", x, top + 22, markup(picture.form(word)))
        + text("tag", x, top + 37, markup(picture.tag(word)))
        + "</g>\n";
  }

  private String arc(int i) {
    Link link = picture.links().get(i);
    int outward = layout.isBelow(i) ? 1 : -1;
    int base = layout.isBelow(i) ? top + WORD_BAND : top;
    int far = base + outward * layout.level(i) * LEVEL;
    int from = place(spacing.start(i));
    int to = place(spacing.end(i));
    String line = "M" + to + " " + far;
    if (!link.isRoot()) {
      int turn = Integer.signum(to - from) * CORNER;
      int rise = outward * CORNER;
      line =
          "M"
              + from
              + " "
              + base
              + "V"
              + (far - rise)
              + "q0 "
              + rise
              + " "
              + turn
              + " "
              + rise
              + "H"
              + (to - turn)
              + "q"
              + turn
              + " 0 "
              + turn
              + " "
              + -rise;
    }
    line += "V" + (base + outward * (ARROW - 1));
    String tip = "M" + to + " " + base + "l-3.5 " + outward * ARROW + "h7z";
    String label = markup(link.caption());
    if (link.kind() == Link.Kind.WRONG_LABEL) {
      label =
          markup("✗" + link.label()) + " <tspan>" + markup("✓" + link.correction()) + "</tspan>";
    }
    String kind = link.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
    return "<g class=\"arc "
        + kind
        + "\" data-ends=\""
        + link.head()
        + " "
        + link.dependent()
        + "\"><path class=\"line\" d=\""
        + line
        + "\"/><path class=\"tip\" d=\""
        + tip
        + "\"/>"
        + text("label", (from + to) / 2, far + (outward < 0 ? -5 : LABEL_FONT + 1), label)
        + "</g>\n";
  }

  /** The height of one side's arcs and their labels. */
  private int reach(boolean below) {
    int levels = layout.depth(below);
    return levels == 0 ? 0 : levels * LEVEL + LABEL_FONT + 2;
  }

  private int wordWidth(int word) {
    return Math.max(
        Glyphs.pixels(picture.form(word), WORD_FONT), Glyphs.pixels(picture.tag(word), TAG_FONT));
  }

  private int place(int x) {
    return MARGIN + (picture.isRightToLeft() ? spacing.width() - x : x);
  }

  private static String text(String style, int x, long y, String content) {
    return "<text class=\"" + style + "\" x=\"" + x + "\" y=\"" + y + "\">" + content + "</text>";
  }

  private static String size(int width, long height) {
    return " width=\""
        + width
        + "\" height=\""
        + height
        + "\" viewBox=\"0 0 "
        + width
        + " "
        + height
        + "\"";
  }
}
