/** The stand-alone product: start-up, window, menus, theme and first-run page. */
@NonNullByDefault
package org.strutwork.ui.application.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
