package org.strutwork.formats.internal.threemf;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.core.skeleton.Skeleton;
import org.strutwork.core.skeleton.SkeletonBuilder;
import org.strutwork.formats.internal.input.Xml;

/** Reads a beam lattice element, in its present spelling and in those of earlier drafts. */
final class BeamsParser {
  /**
   * Below this slope, the whole sphere at a thick end leaves the cone by under 0.5% of its radius.
   */
  private static final double GENTLE_TAPER = 0.1;

  /** An end of no radius becomes a tip of this share of the other end's. */
  private static final double TIP = 1e-3;

  private enum Cap {
    SPHERE,
    HEMISPHERE,
    BUTT
  }

  private final Xml xml;
  private final double unit;
  private final TriangleMesh vertices;
  private final SkeletonBuilder builder = new SkeletonBuilder(Skeleton.Sizing.RADII);
  private final double radius;
  private final double shortest;
  private final Cap cap;
  private final String ballMode;
  private final double ballRadius;
  private final BitSet beamEnds = new BitSet();

  /** By vertex, the balls that the file lists and the spheres of caps that stick out. */
  private final Map<Integer, Double> balls = new TreeMap<>();

  private final Map<Integer, Double> capSpheres = new TreeMap<>();
  private long ignored;

  /** Starts at the element, in a model whose unit is so many millimetres. */
  BeamsParser(Xml xml, double unit, TriangleMesh vertices) {
    this.xml = xml;
    this.unit = unit;
    this.vertices = vertices;
    radius = length("radius", xml.text("radius"));
    shortest = optionalLength("minlength", 0);
    cap = cap("cap", Cap.SPHERE);
    ballMode = choice("ballmode", ballAttribute("ballmode"), "none", "mixed", "all");
    ballRadius = ballMode.equals("none") ? 0 : length("ballradius", ballAttribute("ballradius"));
  }

  /** Reads the element, which stands in some part of the archive. */
  ObjectBeams parse(String part) {
    String modeName = xml.has("clippingmode") ? "clippingmode" : "clipping";
    String mode = choice(modeName, xml.text(modeName), "none", "inside", "outside");
    Optional<Reference> clip =
        mode.equals("none")
            ? Optional.empty()
            : Optional.of(
                new Reference(part, xml.count("clippingmesh"), Transform.IDENTITY, xml.place()));
    for (String list : xml.children(Namespaces.BEAMS, Namespaces.BALLS)) {
      for (String name : xml.children(Namespaces.BEAMS, Namespaces.BALLS)) {
        if (list.equals("beams") && name.equals("beam")) {
          beam();
        } else if (name.equals("ball") && !ballMode.equals("none")) {
          balls.put(xml.vertex("vindex", vertices.vertexCount()), optionalLength("r", ballRadius));
        }
      }
    }
    if (ballMode.equals("all")) {
      beamEnds.stream().forEach(vertex -> balls.putIfAbsent(vertex, ballRadius));
    }
    capSpheres.forEach((vertex, size) -> balls.merge(vertex, size, Math::max));
    balls.forEach(
        (vertex, size) -> {
          if (size > 0) {
            builder.addBall(builder.nodeAt(vertices.vertex(vertex)), size);
          }
        });
    return new ObjectBeams(builder.build(), clip, mode.equals("inside"), ignored);
  }

  private void beam() {
    int from = xml.vertex("v1", vertices.vertexCount());
    int to = xml.vertex("v2", vertices.vertexCount());
    double first = optionalLength("r1", radius);
    double last = optionalLength("r2", first);
    Cap startCap = cap("cap1", cap);
    Cap endCap = cap("cap2", cap);
    Vec3 start = vertices.vertex(from);
    Vec3 end = vertices.vertex(to);
    double length = start.distanceTo(end);
    if (length < shortest || length == 0 || first + last == 0) {
      ignored++;
      return;
    }
    Limits.STRUTS.check(xml.file(), builder.strutCount() + 1L);
    builder.addStrut(
        builder.nodeAt(start),
        builder.nodeAt(end),
        first > 0 ? first : TIP * last,
        last > 0 ? last : TIP * first);
    builder.roundEnds(startCap != Cap.BUTT, endCap != Cap.BUTT);
    beamEnds.set(from);
    beamEnds.set(to);
    if (startCap == Cap.SPHERE && sticksOut(first, last, length, endCap)) {
      capSpheres.merge(from, first, Math::max);
    }
    if (endCap == Cap.SPHERE && sticksOut(last, first, length, startCap)) {
      capSpheres.merge(to, last, Math::max);
    }
  }

  /** Whether the inner half of an end's sphere, which a round strut end lacks, leaves the beam. */
  private static boolean sticksOut(double here, double there, double length, Cap otherCap) {
    return here - there > GENTLE_TAPER * length || otherCap == Cap.BUTT && here > length;
  }

  private Cap cap(String attribute, Cap absent) {
    String value = xml.text(attribute);
    return switch (value) {
      case "" -> absent;
      case "sphere", "round" -> Cap.SPHERE;
      case "hemisphere" -> Cap.HEMISPHERE;
      case "butt" -> Cap.BUTT;
      default -> throw xml.unexpected(attribute, value, "sphere, hemisphere or butt");
    };
  }

  /** The first choice is the default. */
  private String choice(String attribute, String value, String... choices) {
    if (!value.isEmpty() && !List.of(choices).contains(value)) {
      throw xml.unexpected(attribute, value, "one of " + String.join(", ", choices));
    }
    return value.isEmpty() ? choices[0] : value;
  }

  private String ballAttribute(String name) {
    return xml.has(name) ? xml.text(name) : xml.text(Namespaces.BALLS, name);
  }

  private double optionalLength(String attribute, double absent) {
    String value = xml.text(attribute);
    return value.isEmpty() ? absent : length(attribute, value);
  }

  private double length(String attribute, String value) {
    double length = xml.number(attribute, value, unit);
    if (length < 0) {
      throw xml.unexpected(attribute, value, "a positive number");
    }
    return length;
  }
}
