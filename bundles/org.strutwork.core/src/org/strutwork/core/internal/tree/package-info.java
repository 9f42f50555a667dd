/**
 * A solid as an immutable tree of fields: the one place that says where material is.
 *
 * <p>{@link org.strutwork.core.internal.tree.BodyRule} holds the rule that joins struts, part, skin
 * and regions. Some nodes are depths, in millimetres and positive inside; others are on the scale
 * of the struts' field, where material is what reaches the threshold. A new kind of node is a class
 * here, an {@link org.strutwork.core.internal.tiles.Op} with its kernel in each backend if none of
 * those serves, and a row in the evaluators' contract suite.
 */
@NonNullByDefault
package org.strutwork.core.internal.tree;

import org.eclipse.jdt.annotation.NonNullByDefault;
