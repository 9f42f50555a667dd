package org.strutwork.scan.internal.geometry;

/** A connected piece of a layer. */
public record Island(LayerRegion region, int[] contours) {
  /** Where lines run through the island at a depth or deeper. */
  public Sections sections(Ruling ruling, double depth) {
    return new Sections(region.edges, contours, ruling, -depth);
  }

  /** The x and y of its centre of area, and how far its farthest point is from there. */
  public double[] centreAndRadius() {
    LayerEdges edges = region.edges;
    double originX = edges.x[edges.starts[contours[0]]];
    double originY = edges.y[edges.starts[contours[0]]];
    double twice = 0;
    double sumX = 0;
    double sumY = 0;
    for (int contour : contours) {
      for (int edge = edges.starts[contour]; edge < edges.starts[contour + 1]; edge++) {
        double x = edges.x[edge] - originX;
        double y = edges.y[edge] - originY;
        double cross = x * edges.dy(edge) - y * edges.dx(edge);
        twice += cross;
        sumX += cross * (2 * x + edges.dx(edge));
        sumY += cross * (2 * y + edges.dy(edge));
      }
    }
    double centreX = originX + (twice > 0 ? sumX / (3 * twice) : 0);
    double centreY = originY + (twice > 0 ? sumY / (3 * twice) : 0);
    double square = 0;
    for (int contour : contours) {
      for (int point = edges.starts[contour]; point < edges.starts[contour + 1]; point++) {
        double x = edges.x[point] - centreX;
        double y = edges.y[point] - centreY;
        square = Math.max(square, x * x + y * y);
      }
    }
    return new double[] {centreX, centreY, Math.sqrt(square)};
  }

  /** The x and y of a point in its material: the centre, or else the middle of a chord. */
  public double[] spot() {
    double[] centre = centreAndRadius();
    double spacing = centre[2] / 8;
    // One line runs through the centre, and so through the island.
    Ruling ruling = new Ruling(1, 0, spacing, centre[1] / spacing);
    Spans chords = sections(ruling, 0).on(0);
    double x = centre[0];
    if (!chords.contains(x)) {
      double longest = 0;
      for (int chord = 0; chord < chords.count(); chord++) {
        if (chords.to(chord) - chords.from(chord) > longest) {
          longest = chords.to(chord) - chords.from(chord);
          x = chords.from(chord) + longest / 2;
        }
      }
    }
    return new double[] {x, centre[1]};
  }
}
