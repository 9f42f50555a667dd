package org.strutwork.design.internal.study;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.model.Design;
import org.strutwork.model.ExplicitSkeleton;
import org.strutwork.model.Fill;
import org.strutwork.model.ImportedSkeleton;
import org.strutwork.model.Lattice;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.Node;
import org.strutwork.model.Strut;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.model.values.Radii;

/** A resized frame as explicit skeletons, ready to take the place of the lattices it came from. */
public final class SizedSkeletons {
  private static final LatticeFactory FACTORY = LatticeFactory.eINSTANCE;

  /** By the place of their lattice among those of the design. */
  private final Map<Integer, ExplicitSkeleton> skeletons = new HashMap<>();

  SizedSkeletons(BeamModel model, BeamFrame sized) {
    List<Lattice> elements = Elements.outline(model.compiled().design(), Lattice.class);
    Map<Lattice, Map<Integer, Node>> nodes = new HashMap<>();
    for (int index = 0; index < sized.strutCount(); index++) {
      Lattice element = model.compiled().lattices().get(model.latticeOf(index)).element();
      ExplicitSkeleton skeleton =
          skeletons.computeIfAbsent(elements.indexOf(element), place -> emptyLike(element));
      Map<Integer, Node> made = nodes.computeIfAbsent(element, key -> new HashMap<>());
      double trim = model.trim(index);
      Transform toPart = Placements.frameOf(element).inverse();
      Strut strut = FACTORY.createStrut();
      strut.setId("s" + (skeleton.getStruts().size() + 1));
      strut.setFrom(
          made.computeIfAbsent(
              sized.start(index), node -> addNode(skeleton, toPart.apply(sized.node(node)))));
      strut.setTo(
          made.computeIfAbsent(
              sized.end(index), node -> addNode(skeleton, toPart.apply(sized.node(node)))));
      double[] radii =
          Arrays.stream(sized.radii(index))
              .map(radius -> Values.rounded(radius / trim, 4))
              .toArray();
      strut.setRadius(
          Arrays.stream(radii).allMatch(radius -> radius == radii[0])
              ? Radii.of(radii[0])
              : Radii.of(radii));
      skeleton.getStruts().add(strut);
    }
  }

  /** A sentence for each lattice of the design that was sized, on what takes its place. */
  public List<String> replacements(Design design) {
    List<Lattice> elements = Elements.outline(design, Lattice.class);
    return new TreeMap<>(skeletons)
        .entrySet().stream()
            .map(
                entry -> {
                  Lattice element = elements.get(entry.getKey());
                  String lost =
                      element instanceof Fill
                          ? "Its cells, thickness and gradations can no longer be edited."
                          : element instanceof ImportedSkeleton
                              ? "It no longer follows its file."
                              : "Its profiles and gradations are gone.";
                  return "A list of "
                      + Numbers.count(entry.getValue().getStruts().size(), "strut")
                      + ", each with its own radius, replaces "
                      + Elements.describe(element)
                      + ". "
                      + lost;
                })
            .toList();
  }

  /** Moves the skeletons into the design that was sized, or a copy of it. Call it once. */
  public void applyTo(Design design) {
    List<Lattice> elements = Elements.outline(design, Lattice.class);
    skeletons.forEach((place, skeleton) -> EcoreUtil.replace(elements.get(place), skeleton));
    ParameterTargets.dropStale(design);
  }

  private static ExplicitSkeleton emptyLike(Lattice element) {
    ExplicitSkeleton skeleton = FACTORY.createExplicitSkeleton();
    skeleton.setId(element.getId());
    return skeleton;
  }

  private static Node addNode(ExplicitSkeleton skeleton, Vec3 position) {
    Node node = FACTORY.createNode();
    node.setId("n" + (skeleton.getNodes().size() + 1));
    node.setX(tidy(position.x()));
    node.setY(tidy(position.y()));
    node.setZ(tidy(position.z()));
    skeleton.getNodes().add(node);
    return node;
  }

  private static double tidy(double coordinate) {
    return Math.round(coordinate * 1e7) / 1e7;
  }
}
