package org.strutwork.scan.internal.paths;

/**
 * Vectors of one kind that are scanned one after another.
 *
 * @param part which of a job's parts they belong to, from 0
 * @param points x, y of each point, in scan order
 */
public record Block(int part, VectorKind kind, Form form, float[] points) {
  /** How the points are joined. */
  public enum Form {
    /** In pairs, with a jump between them. */
    HATCHES,
    /** Each to the next. A loop repeats its first point. */
    POLYLINE,
    /** Not at all: the beam rests on each. */
    POINTS
  }

  /** Takes the ends of a vector, which are the same for a point. */
  @FunctionalInterface
  public interface Visitor {
    void vector(float x1, float y1, float x2, float y2);
  }

  public int vectorCount() {
    int count = points.length / 2;
    return switch (form) {
      case HATCHES -> count / 2;
      case POLYLINE -> Math.max(0, count - 1);
      case POINTS -> count;
    };
  }

  public void forEachVector(Visitor visitor) {
    int step = form == Form.HATCHES ? 4 : 2;
    int toEnd = form == Form.POINTS ? 0 : 2;
    for (int at = 0; at + toEnd + 1 < points.length; at += step) {
      visitor.vector(points[at], points[at + 1], points[at + toEnd], points[at + toEnd + 1]);
    }
  }

  public boolean isLoop() {
    int size = points.length;
    return form == Form.POLYLINE
        && size >= 8
        && points[0] == points[size - 2]
        && points[1] == points[size - 1];
  }
}
