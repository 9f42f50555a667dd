package org.strutwork.core.internal.lattice;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.strutwork.core.Progress;
import org.strutwork.core.internal.gradation.BoundedField;
import org.strutwork.core.internal.member.Member;
import org.strutwork.core.internal.network.FillNetwork;
import org.strutwork.core.internal.sizing.Grading;
import org.strutwork.core.internal.tree.BodyRule;
import org.strutwork.core.internal.trim.Surroundings;
import org.strutwork.core.internal.trim.TrimRules;
import org.strutwork.core.lattice.Lattice;
import org.strutwork.core.lattice.LatticeBuilder;
import org.strutwork.core.lattice.Profile;
import org.strutwork.core.lattice.Quantity;
import org.strutwork.core.lattice.Range;
import org.strutwork.core.lattice.ScalarField;
import org.strutwork.core.shape.Shape;

/**
 * What {@link LatticeBuilder} gathers, with the kinds of network and the settings that only designs
 * have. Its methods of the same name say what each means.
 */
public final class LatticeOrder {
  private final Function<LatticeRequest, Lattice> assembly;
  private final Map<Quantity, ScalarField> gradations = new EnumMap<>(Quantity.class);
  private Optional<Grading.Blend> blend = Optional.empty();
  private Optional<Profile> net = Optional.empty();
  private Optional<Shape> part = Optional.empty();
  private double skin;
  private List<Shape> open = List.of();
  private List<Shape> solid = List.of();
  private List<Shape> empty = List.of();
  private Room room = Room.WHOLE_PART;
  private boolean wholeStruts;
  private boolean removeFloating;
  private boolean removeDangling;
  private boolean roundEnds;

  private LatticeOrder(Function<LatticeRequest, Lattice> assembly) {
    this.assembly = assembly;
  }

  /** A fill of a part. The network is made for the room that it has there. */
  public static LatticeOrder fill(
      Function<Shape, FillNetwork> network, Shape part, Profile profile) {
    LatticeOrder order =
        new LatticeOrder(
            request -> LatticeAssembler.ofFill(network.apply(request.part()), profile, request));
    order.within(part);
    return order;
  }

  public static LatticeOrder of(List<Member> members) {
    return new LatticeOrder(request -> LatticeAssembler.ofBeams(members, request));
  }

  public void within(Shape shape) {
    part = Optional.of(shape);
  }

  public void confine(Room where) {
    room = where;
  }

  public void grade(Quantity quantity, ScalarField field) {
    gradations.put(quantity, field);
  }

  public void blend(Profile other, ScalarField share) {
    blend = Optional.of(new Grading.Blend(other, new BoundedField(share, new Range(0, 1))));
  }

  public void wholeStruts(boolean wanted) {
    wholeStruts = wanted;
  }

  public void removeFloating(boolean wanted) {
    removeFloating = wanted;
  }

  public void removeDangling(boolean wanted) {
    removeDangling = wanted;
  }

  /** Keeps each strut's ends at least as they are at node bulge 0. */
  public void roundEnds(boolean wanted) {
    roundEnds = wanted;
  }

  public void surfaceNet(Profile profile) {
    net = Optional.of(profile);
  }

  public void skin(double thickness, List<Shape> openRegions) {
    skin = thickness;
    open = List.copyOf(openRegions);
  }

  public void regions(List<Shape> solidRegions, List<Shape> emptyRegions) {
    solid = List.copyOf(solidRegions);
    empty = List.copyOf(emptyRegions);
  }

  public Lattice build(double threshold, double nodeBulge, Progress progress) {
    return assembly.apply(
        new LatticeRequest(
            new EnumMap<>(gradations),
            blend,
            net,
            new Surroundings(new BodyRule(part, skin, solid, empty, open), room.trims()),
            new TrimRules(wholeStruts, removeFloating, removeDangling, net.isPresent()),
            room,
            roundEnds && nodeBulge > 0,
            threshold,
            nodeBulge,
            progress));
  }
}
