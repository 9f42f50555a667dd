package org.strutwork.design;

import java.util.Optional;
import org.strutwork.core.field.Body;
import org.strutwork.core.geometry.Box;
import org.strutwork.model.Design;
import org.strutwork.model.Item;

/**
 * A design as it stands on the build plate: an item of a build, or the only design there.
 *
 * @param label its name in the output
 * @param item of the build, if there is one
 * @param bounds a box around it and its supports, which no other's meets
 * @param supports one of the solid's bodies
 * @since 0.2
 */
public record PlacedDesign(
    String label, Design design, Optional<Item> item, Box bounds, Optional<Body> supports) {}
