package org.strutwork.formats.internal.threemf;

import java.util.ArrayList;
import java.util.List;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.formats.internal.input.Xml;
import org.strutwork.formats.internal.slices.Drawing;
import org.strutwork.formats.internal.slices.Sheet;
import org.strutwork.formats.internal.slices.Spool;

/** A slice stack resource: its own sheets, or links to the stacks of other parts. */
record SliceStack(double bottom, List<Sheet> sheets, List<Reference> links) {
  /** Reads the element, in a model whose unit is so many millimetres. */
  static SliceStack parse(Xml xml, double unit, Spool spool) {
    double bottom = xml.has("zbottom") ? xml.number("zbottom", unit) : 0;
    SliceStack stack = new SliceStack(bottom, new ArrayList<>(), new ArrayList<>());
    Drawing drawing = new Drawing(xml.file());
    double below = bottom;
    for (String name : xml.children(Namespaces.SLICES)) {
      if (name.equals("sliceref")) {
        stack.links.add(
            new Reference(
                xml.text("slicepath"), xml.count("slicestackid"), Transform.IDENTITY, xml.place()));
      } else if (name.equals("slice")) {
        double top = xml.number("ztop", unit);
        if (top < below || top == below && !stack.sheets.isEmpty()) {
          throw xml.unexpected("ztop", xml.text("ztop"), "above the slice before");
        }
        below = top;
        slice(xml, unit, drawing);
        stack.sheets.add(spool.keep(drawing, top));
      }
    }
    if (!stack.sheets.isEmpty() && !stack.links.isEmpty()) {
      throw xml.fault("A slice stack must hold either slices or references, not both.");
    }
    return stack;
  }

  private static void slice(Xml xml, double unit, Drawing drawing) {
    DoubleList vertices = new DoubleList();
    for (String name : xml.children(Namespaces.SLICES)) {
      if (name.equals("polygon")) {
        polygon(xml, vertices, drawing);
      } else if (name.equals("vertices")) {
        for (String child : xml.children(Namespaces.SLICES)) {
          if (child.equals("vertex")) {
            Limits.LAYER_POINTS.check(xml.file(), vertices.size() / 2);
            vertices.add(xml.number("x", unit));
            vertices.add(xml.number("y", unit));
          }
        }
      }
    }
  }

  private static void polygon(Xml xml, DoubleList vertices, Drawing drawing) {
    int first = xml.vertex("startv", vertices.size() / 2);
    int last = first;
    drawing.add(vertices.get(2 * first), vertices.get(2 * first + 1));
    for (String name : xml.children(Namespaces.SLICES)) {
      if (name.equals("segment")) {
        last = xml.vertex("v2", vertices.size() / 2);
        drawing.add(vertices.get(2 * last), vertices.get(2 * last + 1));
      }
    }
    if (last == first) {
      drawing.endLoop();
    } else {
      drawing.endLine();
    }
  }
}
