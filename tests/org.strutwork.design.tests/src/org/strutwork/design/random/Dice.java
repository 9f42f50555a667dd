package org.strutwork.design.random;

import java.util.List;
import java.util.SplittableRandom;
import org.strutwork.core.geometry.Vec3;

/** Seeded choices, rounded as people type them, so that surfaces often meet the grid exactly. */
final class Dice {
  private final SplittableRandom random;

  /** Each name has its own stream, so a new feature leaves the others' choices as they were. */
  Dice(long seed, String name) {
    random = new SplittableRandom(new SplittableRandom(seed).nextLong() + name.hashCode());
  }

  boolean chance(double odds) {
    return random.nextDouble() < odds;
  }

  int whole(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  double number(double least, double most) {
    double steps = most - least > 1 && chance(0.5) ? 2 : 100;
    double rounded = Math.round(random.nextDouble(least, most) * steps) / steps;
    return Math.max(least, Math.min(most, rounded));
  }

  Vec3 vector(double least, double most) {
    return new Vec3(number(least, most), number(least, most), number(least, most));
  }

  Vec3 direction() {
    Vec3 direction = chance(0.5) ? Vec3.ZERO : vector(-1, 1);
    return direction.length() > 0.1
        ? direction
        : oneOf(List.of(new Vec3(1, 0, 0), new Vec3(0, -1, 0), new Vec3(0, 0, 1)));
  }

  /** Angles about the three axes: none, quarter turns or any. */
  Vec3 rotation() {
    return switch (whole(0, 3)) {
      case 0 -> Vec3.ZERO;
      case 1 -> new Vec3(whole(0, 3), whole(0, 3), whole(0, 3)).times(90);
      default -> vector(-90, 90);
    };
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  String oneOf(String... choices) {
    return oneOf(List.of(choices));
  }
}
