package org.strutwork.cli.internal.analysis;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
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
import org.strutwork.core.field.Cubic;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.internal.cell.CellFigures;
import org.strutwork.design.internal.cell.CellSolid;
import org.strutwork.design.internal.cell.ProfileGoal;
import org.strutwork.design.internal.cell.ProfileSearch;
import org.strutwork.design.internal.cell.StrutCell;
import org.strutwork.design.internal.elements.Sheets;
import org.strutwork.model.CellFill;
import org.strutwork.model.Design;
import org.strutwork.model.SheetFill;
import org.strutwork.model.internal.support.MaterialProperties;

/** The figures of a homogenised cell. */
final class CellFacts {
  private static final List<String> INDICES = List.of("xx", "yy", "zz", "yz", "zx", "xy");

  private CellFacts() {}

  static Facts of(CellFill fill, StrutCell cell, CellFigures figures, Design design) {
    Facts facts =
        heading(
            fill.getCustomCell() == null
                ? fill.getCell().getLiteral()
                : fill.getCustomCell().getId(),
            cell.size());
    DoubleSummaryStatistics radii = cell.radii();
    String thinnest = Reports.figure(radii.getMin());
    String thickest = Reports.figure(radii.getMax());
    facts.add(
        "minRadius",
        new JsonPrimitive(radii.getMin()),
        "Strut radius",
        (thinnest.equals(thickest) ? thinnest : thinnest + " to " + thickest) + " mm");
    facts.json().addProperty("maxRadius", radii.getMax());
    double beamDensity = figures.elastic().beamDensity();
    density(
        facts,
        figures,
        figures.solid().isPresent()
            ? ""
            : " (the beams add up to " + Numbers.rounded(beamDensity, 3) + ")");
    facts.json().addProperty("beamDensity", beamDensity);
    return withFigures(facts, figures, MaterialProperties.of(design.getMaterial()));
  }

  static Facts of(SheetFill sheet, CellSolid solid, CellFigures figures, Design design) {
    Facts facts =
        heading(
            Sheets.hasFormula(sheet) ? sheet.getFormula() : sheet.getSurface().getLiteral(),
            solid.size());
    facts.add(
        "network",
        new JsonPrimitive(sheet.isNetwork()),
        "Form",
        sheet.isNetwork() ? "network" : "sheet");
    if (!sheet.isNetwork()) {
      facts.add(
          "wall",
          new JsonPrimitive(solid.thinnest()),
          "Wall",
          Reports.figure(solid.thinnest()) + " mm");
    }
    density(facts, figures, "");
    return withFigures(facts, figures, MaterialProperties.of(design.getMaterial()));
  }

  /** Adds what the best profile is, and what it gains. */
  static Facts withSearch(Facts facts, ProfileSearch.Outcome outcome) {
    ProfileGoal goal = outcome.goal();

    List<Cubic> curves =
        outcome.best().profile().pieces().stream().map(piece -> piece.curve()).toList();
    List<Double> knots =
        Stream.concat(Stream.of(curves.get(0).at(0)), curves.stream().map(curve -> curve.at(1)))
            .toList();
    facts.text("aim", "Best for", CellProfileOptions.word(goal.aim()));
    facts.text("load", "Load", CellProfileOptions.word(goal.load()));
    facts.add(
        "profile",
        Reports.array(knots.stream().map(JsonPrimitive::new)),
        "Profile",
        knots.stream().map(Reports::figure).collect(Collectors.joining(", "))
            + " mm, from joint to middle");
    facts.add("gain", new JsonPrimitive(outcome.gain()), "Gain", outcome.gainInWords());
    change(
        facts,
        "loadModulus",
        "Its modulus / Es",
        outcome.before().modulus(),
        outcome.after().modulus());
    // Creases have no finite peak.
    if (outcome.best().nodeBulge() == 1) {
      change(
          facts,
          "stressFactor",
          "Peak / mean stress",
          outcome.before().peakStress(),
          outcome.after().peakStress());
    }
    return facts.count("trials", "Trials", outcome.trials());
  }

  private static void change(Facts facts, String key, String label, double before, double after) {
    JsonObject both = new JsonObject();
    both.addProperty("before", before);
    both.addProperty("after", after);
    facts.add(
        key,
        both,
        label,
        Numbers.rounded(after, 3) + " (cylinders: " + Numbers.rounded(before, 3) + ")");
  }

  private static Facts heading(String name, Vec3 size) {
    return new Facts()
        .text("cell", "Cell", name)
        .add("cellSize", Json.of(size), "Cell size", Words.size(new Box(Vec3.ZERO, size)));
  }

  private static void density(Facts facts, CellFigures figures, String after) {
    facts.add(
        "relativeDensity",
        new JsonPrimitive(figures.relativeDensity()),
        "Relative density",
        Numbers.rounded(figures.relativeDensity(), 3) + after);
  }

  private static Facts withFigures(Facts facts, CellFigures figures, MaterialProperties material) {
    CellProperties elastic = figures.elastic();
    Vec3 modulus = elastic.modulus().times(material.youngsModulus());
    Vec3 poisson =
        new Vec3(
            elastic.poissonsRatio(1, 2), elastic.poissonsRatio(2, 0), elastic.poissonsRatio(0, 1));
    facts.add(
        "model", new JsonPrimitive(figures.model().getLiteral()), "Model", figures.modelInWords());
    figures
        .solid()
        .ifPresent(
            solid -> {
              facts.json().addProperty("voxelSize", solid.voxelSize());
              facts.json().addProperty("extrapolation", solid.correction());
            });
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
    vector(
        facts,
        "relativeConductivity",
        "Conductivity / ks",
        figures.conductivity(),
        " along x, y, z");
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
