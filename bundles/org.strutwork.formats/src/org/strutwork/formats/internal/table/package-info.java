/** Tables of struts, nodes, edges and points, as spreadsheets and scripts save them. */
@NonNullByDefault
package org.strutwork.formats.internal.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
