/**
 * Walls of even thickness along a periodic surface, and the solid networks on one side of it. The
 * true distance from the surface is tabulated for one cell, and both backends read that table.
 */
@NonNullByDefault
package org.strutwork.surfaces.internal.sheets;

import org.eclipse.jdt.annotation.NonNullByDefault;
