/**
 * What all parts of the workbench share.
 *
 * <p>An editor owns an {@link org.strutwork.ui.internal.OpenDesign}, and views follow the active
 * one. Its model belongs to the UI thread and changes only through commands. After each change a
 * copy is compiled in the background into a {@link org.strutwork.ui.internal.Snapshot}, which is
 * all that other threads ever see.
 */
@NonNullByDefault
package org.strutwork.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
