package org.strutwork.model.values;

/**
 * Ties one number of an element to an expression in parameters. It holds only while the attribute
 * still has the number that it gave, so whatever sets another number ends it.
 *
 * @param attribute the attribute's name
 * @param index which of the numbers of a vector or a list; otherwise 0
 * @param number what the attribute was last given
 * @since 0.2
 */
public record Binding(String attribute, int index, String expression, double number) {}
