package org.strutwork.design.random;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.strutwork.model.internal.meta.Values;

/** An element of a design file that is still being put together. */
final class Tag {
  private final String name;
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final List<Tag> children = new ArrayList<>();

  Tag(String name) {
    this.name = name;
  }

  boolean is(String other) {
    return name.equals(other);
  }

  boolean has(String attribute) {
    return attributes.containsKey(attribute);
  }

  boolean has(String attribute, String value) {
    return value.equals(attributes.get(attribute));
  }

  /** Whether a child has an attribute with this value. */
  boolean holds(String attribute, String value) {
    return children.stream().anyMatch(child -> child.has(attribute, value));
  }

  Tag set(String attribute, Object value) {
    attributes.put(attribute, Values.format(value));
    return this;
  }

  Tag unset(String attribute) {
    attributes.remove(attribute);
    return this;
  }

  /** Adds a child, and returns it. */
  Tag add(String child) {
    Tag tag = new Tag(child);
    children.add(tag);
    return tag;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("<" + name);
    attributes.forEach((key, value) -> text.append(" " + key + "=\"" + value + "\""));
    if (children.isEmpty()) {
      return text + "/>\n";
    }
    text.append(">\n");
    children.forEach(child -> text.append(child.toString().indent(2)));
    return text + "</" + name + ">\n";
  }
}
