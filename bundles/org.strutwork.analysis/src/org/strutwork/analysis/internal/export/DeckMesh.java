package org.strutwork.analysis.internal.export;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.BulkMaterial;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.core.internal.io.Numbers;

/** A deck's nodes, elements, material and sections. The frame's nodes come first, from 1. */
final class DeckMesh {
  private final BeamFrame frame;
  private final Dialect dialect;
  private final IntPredicate wanted;
  private final DeckText text;

  /** The three nodes of each element, by section. */
  private final Map<Section, IntList> elements = new LinkedHashMap<>();

  private final IntList taperedNodes = new IntList();
  private final DoubleList taperedRadii = new DoubleList();
  private int lastNode;

  /**
   * A section covers a set of elements, and names an axis that none of them may lie along.
   *
   * @param radius 0 where the nodes give it
   */
  private record Section(double radius, int crossAxis) {}

  DeckMesh(BeamFrame frame, Dialect dialect, IntPredicate wanted, DeckText text) {
    this.frame = frame;
    this.dialect = dialect;
    this.wanted = wanted;
    this.text = text;
    lastNode = frame.nodeCount();
  }

  /**
   * Writes the model data.
   *
   * @param clamped the nodes whose rotation some load case holds
   */
  void write(BulkMaterial material, IntPredicate clamped) throws IOException {
    text.line("*NODE", "NSET=JOINTS");
    for (int node = 0; node < frame.nodeCount(); node++) {
      if (wanted.test(node)) {
        Vec3 point = frame.node(node);
        text.line(node + 1, point.x(), point.y(), point.z());
      }
    }
    text.line("*NODE", "NSET=INNER");
    for (int strut = 0; strut < frame.strutCount(); strut++) {
      if (wanted.test(frame.start(strut))) {
        subdivide(strut);
      }
    }
    if (dialect == Dialect.CALCULIX) {
      addKnots(clamped);
    }
    writeElements();
    text.comment(material.name());
    text.line("*MATERIAL", "NAME=SOLID");
    text.line("*ELASTIC");
    text.line(material.youngsModulus(), material.poissonsRatio());
    text.line("*DENSITY");
    text.line(material.density() * 1e-9);
    writeSections();
  }

  private void subdivide(int strut) throws IOException {
    double[] cuts = dialect.cuts(frame.radii(strut));
    int last = cuts.length - 2;
    int crossAxis = crossAxis(strut);
    boolean tapered = dialect.tapers && frame.steps(strut) > 0;
    int from = frame.start(strut) + 1;
    for (int piece = 0; piece <= last; piece++) {
      double share = (cuts[piece] + cuts[piece + 1]) / 2;
      boolean nodal = tapered && piece > 0 && piece < last;
      int middle = innerNode(strut, share, nodal);
      int to = piece == last ? frame.end(strut) + 1 : innerNode(strut, cuts[piece + 1], tapered);
      // A joint has no one thickness, so the short element next to it takes its neighbour's.
      double radius = nodal ? 0 : radius(strut, tapered ? cuts[Math.max(1, piece)] : share);
      elements
          .computeIfAbsent(new Section(radius, crossAxis), section -> new IntList())
          .add(from, middle, to);
      from = to;
    }
  }

  private int crossAxis(int strut) {
    return Math.abs(frame.span(strut).normalized().z()) < 0.8 ? 2 : 0;
  }

  /**
   * CalculiX holds a rotation reliably only at a knot, which it makes where beams meet at an angle.
   * So a clamped node that may have none gets a short spur, which carries nothing.
   */
  private void addKnots(IntPredicate clamped) throws IOException {
    int[] degrees = frame.degrees();
    int[] someStrut = frame.someStrutAtEachNode();
    for (int node = 0; node < degrees.length; node++) {
      if (degrees[node] <= 2 && clamped.test(node)) {
        int axis = crossAxis(someStrut[node]);
        double radius = radius(someStrut[node], 0.5);
        for (double reach : new double[] {radius / 4, radius / 2}) {
          Vec3 point =
              frame.node(node).plus(axis == 0 ? new Vec3(reach, 0, 0) : new Vec3(0, 0, reach));
          text.line(++lastNode, point.x(), point.y(), point.z());
        }
        elements
            .computeIfAbsent(new Section(radius, 2 - axis), section -> new IntList())
            .add(node + 1, lastNode - 1, lastNode);
      }
    }
  }

  private int innerNode(int strut, double share, boolean withThickness) throws IOException {
    Vec3 point = frame.point(strut, share);
    text.line(++lastNode, point.x(), point.y(), point.z());
    if (withThickness) {
      taperedNodes.add(lastNode);
      taperedRadii.add(radius(strut, share));
    }
    return lastNode;
  }

  /** Five digits let struts that differ only by rounding share a section. */
  private double radius(int strut, double share) {
    return Double.parseDouble(Numbers.rounded(frame.radius(strut, share), 5));
  }

  private void writeElements() throws IOException {
    int set = 0;
    int element = 0;
    for (IntList nodes : elements.values()) {
      text.line("*ELEMENT", "TYPE=" + dialect.element, "ELSET=STRUTS" + ++set);
      for (int i = 0; i < nodes.size(); i += 3) {
        text.line(++element, nodes.get(i), nodes.get(i + 1), nodes.get(i + 2));
      }
    }
  }

  private void writeSections() throws IOException {
    if (taperedNodes.size() > 0) {
      text.line("*NODAL THICKNESS");
    }
    for (int i = 0; i < taperedNodes.size(); i++) {
      text.line(taperedNodes.get(i), 2 * taperedRadii.get(i), 2 * taperedRadii.get(i));
    }
    int set = 0;
    for (Section section : elements.keySet()) {
      boolean nodal = section.radius == 0;
      text.line(
          "*BEAM SECTION",
          "ELSET=STRUTS" + ++set,
          "MATERIAL=SOLID",
          nodal ? "SECTION=CIRC,NODAL THICKNESS" : "SECTION=CIRC");
      text.line(dialect.circle(nodal ? taperedRadii.get(0) : section.radius));
      text.line(
          IntStream.range(0, 3).mapToObj(axis -> axis == section.crossAxis ? 1.0 : 0.0).toArray());
    }
  }
}
