/** Unsaved edits, kept so that a crash does not lose them. */
@NonNullByDefault
package org.strutwork.ui.editor.internal.recovery;

import org.eclipse.jdt.annotation.NonNullByDefault;
