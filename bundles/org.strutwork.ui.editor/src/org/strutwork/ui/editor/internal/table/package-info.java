/** The tables of nodes, struts and segments. Only the rows in sight cost anything. */
@NonNullByDefault
package org.strutwork.ui.editor.internal.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
