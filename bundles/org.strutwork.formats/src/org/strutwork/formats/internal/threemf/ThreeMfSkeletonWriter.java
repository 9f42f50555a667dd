package org.strutwork.formats.internal.threemf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.AtomicFile;
import org.strutwork.core.internal.io.IoFailures;
import org.strutwork.core.internal.io.TextBuffer;
import org.strutwork.core.skeleton.BeamLattice;
import org.strutwork.core.skeleton.Skeleton;
import org.strutwork.formats.Format;
import org.strutwork.formats.SkeletonWriter;
import org.strutwork.formats.internal.output.Deflated;
import org.strutwork.formats.internal.output.SkeletonText;
import org.strutwork.formats.internal.output.ZipOutput;

/** Writes a 3MF beam lattice, with the part that trims it as its clipping mesh. */
@Component(service = SkeletonWriter.class)
public final class ThreeMfSkeletonWriter implements SkeletonWriter {
  /** Readers drop shorter beams. Nodes are further apart than this, or they would be one. */
  private static final String MINIMUM_LENGTH = "0.0000001";

  /** Radii that differ by less look the same in the file. */
  private static final double SAME_RADIUS = 5e-10;

  @Override
  public Format format() {
    return new Format("3mf", "3MF beam lattice", "3mf");
  }

  @Override
  public void write(BeamLattice lattice, String name, Path target, Consumer<String> warnings) {

    Map<String, String> extensions = new HashMap<>(Map.of("b", Namespaces.BEAMS));
    for (BeamLattice.Group group : lattice.groups()) {
      SkeletonText.requireRadii(group.skeleton(), "A 3MF beam lattice");
      if (!group.skeleton().balls().isEmpty()) {
        extensions.put("b2", Namespaces.BALLS);
      }
      if (group.keepInside().isPresent() && group.keepOutside().isPresent()) {
        warnings.accept("3MF holds one clipping mesh for a lattice, so its cutout is left out.");
      }
    }
    try (AtomicFile file = AtomicFile.create(target)) {
      ZipOutput zip = new ZipOutput(file);
      Markup.startPackage(zip);
      zip.begin(Markup.ROOT_PART);
      new Document(zip, name).write(lattice, extensions);
      zip.end();
      zip.finish();
      file.commit();
    } catch (IOException e) {
      throw IoFailures.writing(target, e);
    }
  }

  private static final class Document {
    private final ZipOutput zip;
    private final String name;
    private final TextBuffer text = new TextBuffer(0);
    private int objects;

    Document(ZipOutput zip, String name) {
      this.zip = zip;
      this.name = name;
    }

    void write(BeamLattice lattice, Map<String, String> extensions) throws IOException {
      text.add(Markup.modelStart(name, extensions));
      List<Integer> built = new ArrayList<>();
      for (BeamLattice.Group group : lattice.groups()) {
        if (group.skeleton().strutCount() > 0) {
          built.add(lattice(group.skeleton(), clipping(group)));
        }
      }
      for (TriangleMesh mesh : lattice.triangles()) {
        built.add(mesh(mesh, name));
      }
      zip.append(Deflated.of(text.add(Markup.modelEnd(built)).take()));
    }

    /** Writes a group's clipping mesh, and gives the attributes that refer to it. */
    private String clipping(BeamLattice.Group group) throws IOException {
      Optional<TriangleMesh> clip = group.keepInside().or(group::keepOutside);
      if (clip.isEmpty()) {
        return "";
      }
      return " clippingmode=\""
          + (group.keepInside().isPresent() ? "inside" : "outside")
          + "\" clippingmesh=\""
          + mesh(clip.get(), name + " clipping")
          + "\"";
    }

    private int mesh(TriangleMesh mesh, String objectName) throws IOException {
      text.add(Markup.objectStart(++objects, objectName, ""));
      // 3MF judges by vertex numbers whether a mesh is closed, so equal points must share one.
      Map<Vec3, Integer> numbers = new HashMap<>();
      int[] welded = new int[mesh.vertexCount()];
      for (int vertex = 0; vertex < welded.length; vertex++) {
        int next = numbers.size();
        welded[vertex] = numbers.computeIfAbsent(mesh.vertex(vertex), point -> next);
        if (welded[vertex] == next) {
          Markup.vertex(text, mesh.vertex(vertex));
          drainIfFull();
        }
      }
      text.add("</vertices>\n<triangles>\n");
      for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
        int a = welded[mesh.corner(triangle, 0)];
        int b = welded[mesh.corner(triangle, 1)];
        int c = welded[mesh.corner(triangle, 2)];
        if (a != b && b != c && c != a) {
          Markup.triangle(text, a, b, c);
          drainIfFull();
        }
      }
      text.add("</triangles>\n</mesh>\n</object>\n");
      return objects;
    }

    private int lattice(Skeleton skeleton, String clipping) throws IOException {
      text.add(Markup.objectStart(++objects, name, ""));
      for (int node = 0; node < skeleton.nodeCount(); node++) {
        Markup.vertex(text, skeleton.node(node));
        drainIfFull();
      }
      text.add("</vertices>\n<triangles/>\n<b:beamlattice");
      length("radius", skeleton.startRadius(0));
      text.add(" minlength=\"" + MINIMUM_LENGTH + "\" cap=\"sphere\"").add(clipping);
      if (!skeleton.balls().isEmpty()) {
        text.add(" b2:ballmode=\"mixed\"");
        length("b2:ballradius", skeleton.balls().get(0).radius());
      }
      text.add(">\n<b:beams>\n");
      for (int strut = 0; strut < skeleton.strutCount(); strut++) {
        if (skeleton.startNode(strut) != skeleton.endNode(strut)) {
          beam(skeleton, strut);
          drainIfFull();
        }
      }
      text.add("</b:beams>\n");
      balls(skeleton.balls());
      text.add("</b:beamlattice>\n</mesh>\n</object>\n");
      return objects;
    }

    private void beam(Skeleton skeleton, int strut) {
      double first = skeleton.startRadius(strut);
      double last = skeleton.endRadius(strut);
      boolean tapered = Math.abs(first - last) > SAME_RADIUS;
      text.add("<b:beam v1=\"").add(skeleton.startNode(strut));
      text.add("\" v2=\"").add(skeleton.endNode(strut)).add('"');
      if (tapered || Math.abs(first - skeleton.startRadius(0)) > SAME_RADIUS) {
        // Some readers take a missing r2 from the lattice, not from r1.
        length("r1", first);
        length("r2", last);
      }
      // A whole sphere, the default, would stick out of a taper, or through a flat end close by.
      if (tapered || !skeleton.roundStart(strut) || !skeleton.roundEnd(strut)) {
        cap(" cap1=", skeleton.roundStart(strut));
        cap(" cap2=", skeleton.roundEnd(strut));
      }
      text.add("/>\n");
    }

    private void cap(String attribute, boolean round) {
      text.add(attribute).add(round ? "\"hemisphere\"" : "\"butt\"");
    }

    private void balls(List<Skeleton.Ball> balls) throws IOException {
      if (balls.isEmpty()) {
        return;
      }
      text.add("<b2:balls>\n");
      for (Skeleton.Ball ball : balls) {
        text.add("<b2:ball vindex=\"").add(ball.node()).add('"');
        length("r", ball.radius());
        text.add("/>\n");
        drainIfFull();
      }
      text.add("</b2:balls>\n");
    }

    private void length(String attribute, double value) {
      text.add(' ').add(attribute).add("=\"").add(value, SkeletonText.DECIMALS).add('"');
    }

    private void drainIfFull() throws IOException {
      if (SkeletonText.isFull(text)) {
        zip.append(Deflated.of(text.take()));
      }
    }
  }
}
