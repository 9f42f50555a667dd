package org.strutwork.formats.internal.ltcx;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.core.internal.io.IoFailures;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.skeleton.BeamLattice;
import org.strutwork.core.skeleton.Skeleton;
import org.strutwork.core.skeleton.SkeletonBuilder;
import org.strutwork.formats.Format;
import org.strutwork.formats.SkeletonReader;
import org.strutwork.formats.internal.input.InputFiles;
import org.strutwork.formats.internal.input.LengthUnits;
import org.strutwork.formats.internal.input.Xml;

/** Reads the nodes and beams of an LTCX file. */
@Component(service = SkeletonReader.class)
public final class LtcxReader implements SkeletonReader {
  @Override
  public Format format() {
    return new Format("ltcx", "nTop lattice graph", "ltcx");
  }

  @Override
  public BeamLattice read(Path file, Consumer<String> warnings) {
    try (InputStream in = InputFiles.openText(file)) {
      Xml xml = new Xml(file, "", in);
      xml.requireRoot("graph", "LTCX");
      return new Graph(xml).read(warnings);
    } catch (IOException e) {
      throw IoFailures.reading(file, e);
    }
  }

  private static final class Graph {
    private final Xml xml;
    private final double unit;
    private final Map<Long, Integer> nodeById = new HashMap<>();
    private final DoubleList coordinates = new DoubleList();
    private final DoubleList radii = new DoubleList();
    private final IntList ends = new IntList();
    private long faces;
    private boolean ribs;

    Graph(Xml xml) {
      this.xml = xml;
      unit = xml.has("units") ? LengthUnits.millimetres(xml.text("units")) : 1;
      if (Double.isNaN(unit)) {
        throw xml.unexpected("units", xml.text("units"), "mm, cm, m, in or ft");
      }
    }

    BeamLattice read(Consumer<String> warnings) {
      for (String group : xml.children()) {
        for (String name : xml.children()) {
          switch (group + "/" + name) {
            case "nodegroup/node" -> node();
            case "beamgroup/beam" -> beam();
            default -> faces += name.equals("face") ? 1 : 0;
          }
        }
      }
      xml.finish();
      if (ends.size() == 0) {
        throw StrutworkException.in(xml.file(), "The file holds no beams.");
      }
      if (faces > 0) {
        warnings.accept(
            xml.file() + ": Left out " + Numbers.count(faces, "face") + ", as struts are beams.");
      }
      if (ribs) {
        warnings.accept(xml.file() + ": Its ribs become round struts, without their orientation.");
      }
      return new BeamLattice(List.of(new BeamLattice.Group(skeleton())), List.of(), true);
    }

    private void node() {
      long id = xml.count("id");
      Limits.VERTICES.check(xml.file(), nodeById.size() + 1L);
      if (nodeById.put(id, nodeById.size()) != null) {
        throw xml.fault("Two nodes have the id " + id + ".");
      }
      coordinates.add(xml.number("x", unit), xml.number("y", unit), xml.number("z", unit));
      ribs |= xml.has("xs");
      // nTop's own samples spell it "rad".
      String radius = xml.has("r") ? "r" : "rad";
      if (xml.has(radius)) {
        radii.add(xml.number(radius, unit));
        if (radii.get(radii.size() - 1) <= 0) {
          throw xml.unexpected(radius, xml.text(radius), "greater than 0");
        }
      }
      if (radii.size() > 0 && radii.size() < nodeById.size()) {
        throw xml.fault("Only some nodes have a radius. Give one to all, or to none.");
      }
    }

    private void beam() {
      Limits.STRUTS.check(xml.file(), ends.size() / 2 + 1L);
      for (String end : List.of("n1", "n2")) {
        Integer node = nodeById.get(xml.count(end));
        if (node == null) {
          throw xml.fault("There is no node " + xml.count(end) + " before this beam.");
        }
        ends.add(node);
      }
    }

    private Skeleton skeleton() {
      boolean sized = radii.size() > 0;
      SkeletonBuilder builder =
          new SkeletonBuilder(sized ? Skeleton.Sizing.RADII : Skeleton.Sizing.NONE);
      for (int i = 0; i < ends.size(); i += 2) {
        int start = nodeIn(builder, ends.get(i));
        int end = nodeIn(builder, ends.get(i + 1));
        if (sized) {
          builder.addStrut(start, end, radii.get(ends.get(i)), radii.get(ends.get(i + 1)));
        } else {
          builder.addStrut(start, end);
        }
      }
      return builder.build();
    }

    private int nodeIn(SkeletonBuilder builder, int node) {
      return builder.nodeAt(
          coordinates.get(3 * node), coordinates.get(3 * node + 1), coordinates.get(3 * node + 2));
    }
  }
}
