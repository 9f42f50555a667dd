/** The edits that change a design's structure, and the commands and menus that offer them. */
@NonNullByDefault
package org.strutwork.ui.editor.internal.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
