/** Turns any change to a model into a command that can be undone. */
@NonNullByDefault
package org.strutwork.ui.internal.history;

import org.eclipse.jdt.annotation.NonNullByDefault;
