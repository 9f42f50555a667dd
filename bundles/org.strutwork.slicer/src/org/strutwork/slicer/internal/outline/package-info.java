/**
 * Gives a traced layer the exact outlines of its parts and regions, with their corners, which
 * marching squares cuts off.
 */
@NonNullByDefault
package org.strutwork.slicer.internal.outline;

import org.eclipse.jdt.annotation.NonNullByDefault;
