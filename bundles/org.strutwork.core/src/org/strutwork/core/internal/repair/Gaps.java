package org.strutwork.core.internal.repair;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.core.internal.repair.RimLinks.Span;
import org.strutwork.core.internal.shape.MeshBuilder;

/**
 * Closes open shells. Those whose rims run alongside each other are wound alike and joined across
 * the gap; then all that is still open is capped. No vertex moves.
 */
final class Gaps {
  private final List<Shell> open;
  private final TriangleMesh all;

  /** By node, which is a place on a rim. */
  private final int[] vertices;

  private final int[] following;
  private final int[] shellOf;
  private final int[] rimOf;

  /** By shell. */
  private final int[] bodyOf;

  private final boolean[] reversed;
  private final int[] firstTriangles;
  private final List<List<Integer>> bodies = new ArrayList<>();

  private Gaps(List<Shell> open) {
    this.open = open;
    all = TriangleMesh.join(open.stream().map(Shell::mesh).toList());
    int nodes =
        open.stream().flatMap(shell -> shell.rims().stream()).mapToInt(rim -> rim.length).sum();
    vertices = new int[nodes];
    following = new int[nodes];
    shellOf = new int[nodes];
    rimOf = new int[nodes];
    bodyOf = new int[open.size()];
    reversed = new boolean[open.size()];
    firstTriangles = new int[open.size() + 1];
    int node = 0;
    int rims = 0;
    int firstVertex = 0;
    for (int shell = 0; shell < open.size(); shell++) {
      for (int[] rim : open.get(shell).rims()) {
        for (int i = 0; i < rim.length; i++, node++) {
          vertices[node] = firstVertex + rim[i];
          following[node] = i + 1 < rim.length ? node + 1 : node - i;
          shellOf[node] = shell;
          rimOf[node] = rims;
        }
        rims++;
      }
      firstVertex += open.get(shell).mesh().vertexCount();
      firstTriangles[shell + 1] = firstTriangles[shell] + open.get(shell).mesh().triangleCount();
    }
  }

  /**
   * A closed shell that was open.
   *
   * @param pieces how many open shells it was made of
   * @param holes how many rims they had
   */
  record Closed(Shell shell, int pieces, int holes) {}

  static List<Closed> close(List<Shell> open) {
    return new Gaps(open).close();
  }

  private List<Closed> close() {
    MeshBuilder edges = MeshBuilder.withVerticesOf(all);
    for (int node = 0; node < vertices.length; node++) {
      int end = vertices[following[node]];
      edges.triangle(vertices[node], end, edges.vertex(all.vertex(end)));
    }
    List<List<Span>> links = RimLinks.of(edges.build(), rimOf);
    group(links);
    int[] next = new int[vertices.length];
    for (int node = 0; node < next.length; node++) {
      boolean back = reversed[shellOf[node]];
      next[back ? following[node] : node] = back ? node : following[node];
    }
    Caps caps = new Caps(all, vertices, next);
    links.forEach(spans -> bridge(spans, caps));
    List<IntList> capsOfBody = bodies.stream().map(body -> new IntList()).toList();
    for (int node : caps.close()) {
      capsOfBody.get(bodyOf[shellOf[node]]).add(vertices[node]);
    }
    int[] numbers = new int[all.vertexCount()];
    Arrays.fill(numbers, -1);
    List<Closed> closed = new ArrayList<>();
    for (int body = 0; body < bodies.size(); body++) {
      closed.add(assemble(bodies.get(body), capsOfBody.get(body), numbers));
    }
    return closed;
  }

  private void bridge(List<Span> spans, Caps caps) {
    for (Span span : spans) {
      boolean alike = reversed[shellOf[span.edge()]] == reversed[shellOf[span.other()]];
      if (alike != span.agree()
          || caps.bridge(
              span.edge(), following[span.edge()], span.other(), following[span.other()])) {
        return;
      }
    }
  }

  /** Sorts linked shells into bodies, and notes which must be reversed to agree with the rest. */
  private void group(List<List<Span>> links) {
    List<List<Span>> ofShell = open.stream().<List<Span>>map(shell -> new ArrayList<>()).toList();
    for (List<Span> spans : links) {
      ofShell.get(shellOf[spans.get(0).edge()]).add(spans.get(0));
      ofShell.get(shellOf[spans.get(0).other()]).add(spans.get(0));
    }
    Arrays.fill(bodyOf, -1);
    for (int seed = 0; seed < bodyOf.length; seed++) {
      if (bodyOf[seed] >= 0) {
        continue;
      }
      List<Integer> body = new ArrayList<>();
      Deque<Integer> waiting = new ArrayDeque<>(List.of(seed));
      bodyOf[seed] = bodies.size();
      double vote = 0;
      while (!waiting.isEmpty()) {
        int shell = waiting.pop();
        body.add(shell);
        vote += (reversed[shell] ? -1 : 1) * open.get(shell).filed().area();
        for (Span span : ofShell.get(shell)) {
          int other = shellOf[span.edge()] + shellOf[span.other()] - shell;
          if (bodyOf[other] < 0) {
            bodyOf[other] = bodies.size();
            reversed[other] = span.agree() ? reversed[shell] : !reversed[shell];
            waiting.add(other);
          }
        }
      }
      for (int shell : body) {
        reversed[shell] ^= vote < 0;
      }
      bodies.add(body);
    }
  }

  private Closed assemble(List<Integer> body, IntList caps, int[] numbers) {
    IntList corners = new IntList();
    Shell.Filed filed = new Shell.Filed(0, 0, 0, 0);
    int holes = 0;
    for (int shell : body) {
      int second = reversed[shell] ? 2 : 1;
      for (int triangle = firstTriangles[shell]; triangle < firstTriangles[shell + 1]; triangle++) {
        corners.add(
            all.corner(triangle, 0),
            all.corner(triangle, second),
            all.corner(triangle, 3 - second));
      }
      Shell piece = open.get(shell);
      filed = filed.plus(reversed[shell] ? piece.filed().reversed() : piece.filed());
      holes += piece.rims().size();
    }
    for (int i = 0; i < caps.size(); i++) {
      corners.add(caps.get(i));
    }
    MeshBuilder builder = new MeshBuilder();
    int[] renumbered = corners.toArray();
    for (int i = 0; i < renumbered.length; i++) {
      int vertex = renumbered[i];
      if (numbers[vertex] < 0) {
        numbers[vertex] = builder.vertex(all.vertex(vertex));
      }
      renumbered[i] = numbers[vertex];
      if (i % 3 == 2) {
        builder.triangle(renumbered[i - 2], renumbered[i - 1], renumbered[i]);
      }
    }
    return new Closed(Shell.of(builder.build(), filed, List.of()), body.size(), holes);
  }
}
