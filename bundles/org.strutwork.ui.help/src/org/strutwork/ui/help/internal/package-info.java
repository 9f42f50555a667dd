/**
 * Shows the manual with plain widgets, since many Linux desktops lack the browser that SWT needs.
 */
@NonNullByDefault
package org.strutwork.ui.help.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
