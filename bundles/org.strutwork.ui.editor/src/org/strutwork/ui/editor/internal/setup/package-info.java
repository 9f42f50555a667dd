/** The Design and Slice perspectives, and the preferences. */
@NonNullByDefault
package org.strutwork.ui.editor.internal.setup;

import org.eclipse.jdt.annotation.NonNullByDefault;
