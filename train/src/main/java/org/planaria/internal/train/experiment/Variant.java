package org.planaria.internal.train.experiment;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.planaria.train.TrainOptions;

/**
 * One system of an experiment, written {@code SYSTEM[+pp][+static][+beamK]}.
 *
 * @param system the name of a transition system, or the file that defines one
 * @param beam the beam width, or {@link #ANY_BEAM} if none was written
 */
public record Variant(String system, boolean pseudoProjective, boolean staticOracle, int beam) {
  public static final int ANY_BEAM = 0;

  private static final Pattern SUFFIX =
      Pattern.compile("(.+)\\+(?:(pp|pseudo-projective)|(static)|beam=?([1-9][0-9]{0,8}))");

  /** Takes known suffixes off the end, so that a plus sign can still be part of a system's name. */
  public static Variant parse(String text) {
    String system = text.strip();
    boolean pseudoProjective = false;
    boolean staticOracle = false;
    int beam = ANY_BEAM;
    for (Matcher m = SUFFIX.matcher(system); m.matches(); m = SUFFIX.matcher(system)) {
      system = m.group(1);
      pseudoProjective |= m.group(2) != null;
      staticOracle |= m.group(3) != null;
      beam = m.group(4) == null ? beam : Integer.parseInt(m.group(4));
    }
    if (system.isEmpty()) {
      throw new IllegalArgumentException("a system's name is empty");
    }
    return new Variant(system, pseudoProjective, staticOracle, beam);
  }

  /** Returns this variant with the given width, unless it has one of its own. */
  public Variant orBeam(int width) {
    return beam == ANY_BEAM ? new Variant(system, pseudoProjective, staticOracle, width) : this;
  }

  /** Lists each variant at each width, and the baseline at every width that it is compared at. */
  public static Set<Variant> atWidths(
      List<Variant> written, List<Integer> widths, Variant baseline) {
    Set<Variant> variants = new LinkedHashSet<>();
    widths.forEach(width -> written.forEach(variant -> variants.add(variant.orBeam(width))));
    List.copyOf(variants).forEach(variant -> variants.add(baseline.orBeam(variant.beam())));
    return variants;
  }

  TrainOptions applyTo(TrainOptions common) {
    return common
        .withSystem(system)
        .withPseudoProjective(pseudoProjective)
        .withStaticOracle(staticOracle)
        .withShortcuts(false)
        .withBeam(beam);
  }

  /** The name without the beam, which has a column of its own. */
  public String name() {
    return system + (pseudoProjective ? "+pp" : "") + (staticOracle ? "+static" : "");
  }

  public String fullName() {
    return name() + (beam > 1 ? "+beam" + beam : "");
  }
}
