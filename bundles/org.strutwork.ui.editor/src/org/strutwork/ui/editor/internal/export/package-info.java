/** Slices, meshes and skeletons on their way to a file: the wizards and the Slice view. */
@NonNullByDefault
package org.strutwork.ui.editor.internal.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
