package org.planaria.internal.features.templates;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.DataException;
import org.planaria.internal.features.templates.TemplateFile.Section;
import org.planaria.internal.streams.Resources;

/** The built-in templates, put together from the text files beside this class. */
public final class DefaultTemplates {
  private static final String ON_STACK = "s3,s2,s1,s0,b0,b1,b2";
  private static final String AT_BUFFER = "s2,s1,s0,b0,b1,b2,b3";

  private static final List<Section> REQUIRED =
      List.of(Section.TRANSITIONS, Section.LABELS, Section.ARCS);

  /** Each node of a neural scorer widens a product for every word. */
  public static final int MOST_NODES = 16;

  private DefaultTemplates() {}

  /**
   * The templates for a kind of transition system.
   *
   * @param rich whether to take all that raise accuracy, and not only those that raise it most for
   *     their cost in time
   * @param clusters whether to add those that read word clusters
   */
  public static TemplateFile of(String kind, boolean rich, boolean clusters) {
    StringBuilder text = new StringBuilder(resource("words"));
    for (Section section : REQUIRED) {
      text.append('\n').append(section(section, kind, rich, clusters));
    }
    return TemplateFile.parse(text.toString(), "the default templates");
  }

  /** Default templates, with those added that show a parser the words' likely partners. */
  public static TemplateFile withPartners(TemplateFile defaults) {
    String added = "\n[transitions]\n" + resource("partners") + "\n" + ratings();
    return TemplateFile.parse(defaults.text() + added, "the default templates")
        .with(defaults.clusters());
  }

  /**
   * A user's templates, with the default ones for each section that the user left out.
   *
   * @throws DataException at the first mistake, with its line
   */
  public static TemplateFile replacedBy(
      String text, String source, String kind, boolean rich, boolean clusters) {
    TemplateFile own = TemplateFile.parse(text, source);
    StringBuilder added = new StringBuilder();
    int missing = 0;
    for (Section section : REQUIRED) {
      if (own.section(section).size() == 0) {
        added.append('\n').append(section(section, kind, rich, clusters));
        missing++;
      }
    }
    if (missing == REQUIRED.size() && !own.hasNeuralHeading()) {
      throw new DataException(source, "the file has no templates");
    }
    if (own.readsRatings() && own.section(Section.RATINGS).size() == 0) {
      added.append('\n').append(section(Section.RATINGS, kind, rich, clusters));
    }
    return added.isEmpty()
        ? own
        : TemplateFile.parse(text + "\n\n" + resource("words") + added, source);
  }

  /** Adds the label templates for pseudo-projective lifts to the default ones. */
  public static TemplateFile withLifts(TemplateFile defaults) {
    String text = defaults.text() + "\n" + resource("labels-lifted");
    return TemplateFile.parse(text, "the default templates").with(defaults.clusters());
  }

  private static String section(Section section, String kind, boolean rich, boolean clusters) {
    return switch (section) {
      case TRANSITIONS ->
          "[transitions]\n" + transitions(kind, rich) + (clusters ? clusterTransitions(kind) : "");
      case LABELS ->
          resource(rich ? "labels-rich" : "labels-fast")
              + (clusters ? resource("clusters-labels") : "");
      case ARCS -> resource("arcs");
      case RATINGS -> ratings();
      case NEURAL, NEURAL_ARCS -> neural(kind);
    };
  }

  /**
   * The templates of a neural scorer: a user's section {@code [neural]}, or else the default one.
   *
   * @throws DataException at the first mistake in the user's text
   */
  public static TemplateFile forNeural(@Nullable String text, String source, String kind) {
    if (text == null) {
      return TemplateFile.parse(neural(kind), source);
    }
    TemplateFile own = TemplateFile.parse(text, source);
    for (Section section : List.of(Section.NEURAL, Section.NEURAL_ARCS)) {
      int nodes = own.section(section).nodes();
      if (nodes == 0 || nodes > MOST_NODES || nodes == own.section(section).size()) {
        throw new DataException(
            source,
            "the neural learner needs a section [neural] with 1 to "
                + MOST_NODES
                + " nodes and some atoms, both of the stacks or buffer and of an arc's h or d");
      }
    }
    return own;
  }

  private static String neural(String kind) {
    String own =
        switch (kind) {
          case "eager", "stack", "attardi", "easy-first" -> resource("neural-" + kind);
          case "planar" -> resource("words") + resource("neural-planar");
          default -> "";
        };
    return resource("neural") + own;
  }

  /** Rating an arc is the job of an arc-factored model, and takes the same templates. */
  private static String ratings() {
    return "[ratings]\n" + resource("arc-factored");
  }

  private static String clusterTransitions(String kind) {
    String windows =
        switch (kind) {
          case "stack", "attardi" -> ON_STACK;
          case "hybrid" -> ON_STACK + " " + AT_BUFFER;
          default -> AT_BUFFER;
        };
    return loop(windows, "clusters-transitions");
  }

  /** Most templates are shared, and centred on the two words that the next arc would join. */
  private static String transitions(String kind, boolean rich) {
    String body = rich ? "transitions-rich" : "transitions-fast";
    return switch (kind) {
      case "stack" -> loop(ON_STACK, body);
      case "hybrid" ->
          rich ? resource("transitions-hybrid") : loop(ON_STACK + " " + AT_BUFFER, body);
      case "attardi" -> loop(ON_STACK, body) + resource("kind-attardi");
      case "eager", "planar" -> loop(AT_BUFFER, body) + resource("kind-" + kind);
      case "easy-first" -> local(loop(AT_BUFFER, body)) + (rich ? "" : resource("kind-easy-first"));
      default -> loop(AT_BUFFER, body);
    };
  }

  /**
   * Drops the templates that read the last transition. It changes the features of every site, so
   * easy-first would have to score all sites again after each move.
   */
  private static String local(String templates) {
    return templates.replaceAll("(?m)^[^#\n]*\\bprevious\\b.*\n", "");
  }

  private static String loop(String window, String body) {
    return "for u2,u1,x,y,v1,v2,v3 in " + window + "\n" + resource(body) + "done\n";
  }

  /** The text of a file of templates that ships with the project. */
  public static String resource(String name) {
    return Resources.text(DefaultTemplates.class, name + ".features");
  }
}
