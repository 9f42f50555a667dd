package org.strutwork.formats.internal.threemf;

import org.strutwork.core.geometry.Transform;

/**
 * A build item, a component or a link to a slice stack.
 *
 * @param part the part that holds the resource
 * @param place where the reference stands, for messages
 * @param printable false for an item that a slicer keeps on its plate but does not print
 */
record Reference(String part, long id, Transform transform, String place, boolean printable) {
  Reference(String part, long id, Transform transform, String place) {
    this(part, id, transform, place, true);
  }
}
