package org.strutwork.cli.internal.analysis;

import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.strutwork.analysis.internal.statics.CellProperties;
import org.strutwork.cli.internal.frame.Facts;
import org.strutwork.cli.internal.frame.Json;
import org.strutwork.cli.internal.frame.Words;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.internal.study.CellStudy;
import org.strutwork.model.CellFill;
import org.strutwork.model.internal.support.MaterialProperties;

/** The figures of a homogenised cell. */
final class CellFacts {
  private static final List<String> INDICES = List.of("xx", "yy", "zz", "yz", "zx", "xy");

  private CellFacts() {}

  static Facts of(CellFill fill, CellStudy study, MaterialProperties material) {
    CellProperties elastic = study.elastic();
    Vec3 modulus = elastic.modulus().times(material.youngsModulus());
    Vec3 poisson =
        new Vec3(
            elastic.poissonsRatio(1, 2), elastic.poissonsRatio(2, 0), elastic.poissonsRatio(0, 1));
    String thinnest = Reports.figure(study.thinnestRadius());
    String thickest = Reports.figure(study.thickestRadius());
    Facts facts = new Facts();
    facts.text(
        "cell",
        "Cell",
        fill.getCustomCell() == null ? fill.getCell().getLiteral() : fill.getCustomCell().getId());
    facts.add(
        "cellSize",
        Json.of(fill.getCellSize()),
        "Cell size",
        Words.size(new Box(Vec3.ZERO, fill.getCellSize())));
    facts.add(
        "minRadius",
        new JsonPrimitive(study.thinnestRadius()),
        "Strut radius",
        (thinnest.equals(thickest) ? thinnest : thinnest + " to " + thickest) + " mm");
    facts.json().addProperty("maxRadius", study.thickestRadius());
    facts.add(
        "relativeDensity",
        new JsonPrimitive(study.relativeDensity()),
        "Relative density",
        Numbers.rounded(study.relativeDensity(), 3)
            + " (the beams add up to "
            + Numbers.rounded(elastic.beamDensity(), 3)
            + ")");
    facts.json().addProperty("beamDensity", elastic.beamDensity());
    vector(facts, "relativeModulus", "E / Es", elastic.modulus(), " along x, y, z");
    vector(facts, "relativeShearModulus", "G / Es", elastic.shearModulus(), " in yz, zx, xy");
    vector(facts, "poissonsRatio", "Poisson's ratio", poisson, " in yz, zx, xy");
    facts.add(
        "zenerRatio",
        Reports.finite(elastic.zenerRatio()),
        "Zener ratio",
        Reports.figure(elastic.zenerRatio()));
    facts.add(
        "anisotropy",
        Reports.finite(elastic.anisotropy()),
        "Anisotropy index",
        Reports.figure(elastic.anisotropy()));
    facts.text("material", "Material", material.name());
    vector(facts, "modulus", "Modulus", modulus, " MPa");
    facts
        .json()
        .add(
            "stiffnessTensor",
            Reports.array(
                IntStream.range(0, 6)
                    .mapToObj(
                        row -> Reports.array(row(elastic, row).mapToObj(JsonPrimitive::new)))));
    return facts;
  }

  /** The stiffness tensor as a table. */
  static List<String> tensorLines(CellProperties elastic) {
    List<String> lines =
        new ArrayList<>(List.of("", "Stiffness tensor / Es", cells("", INDICES.stream())));
    for (int row = 0; row < 6; row++) {
      lines.add(
          cells(
              INDICES.get(row),
              row(elastic, row)
                  .mapToObj(
                      value -> value == 0 ? "0" : String.format(Locale.ROOT, "%.3e", value))));
    }
    return lines;
  }

  private static DoubleStream row(CellProperties elastic, int row) {
    return IntStream.range(0, 6).mapToDouble(column -> elastic.stiffness(row, column));
  }

  private static String cells(String label, Stream<String> texts) {
    return String.format(Locale.ROOT, "%4s", label)
        + texts.map(text -> String.format(Locale.ROOT, "%12s", text)).collect(Collectors.joining());
  }

  private static void vector(Facts facts, String key, String label, Vec3 values, String after) {
    facts.add(key, Json.of(values), label, Reports.figures(values) + after);
  }
}
