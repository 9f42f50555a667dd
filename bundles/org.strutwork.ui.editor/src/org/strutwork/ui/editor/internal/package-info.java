/** The editor of .lattice files: loading and saving, its pages, and its share of other views. */
@NonNullByDefault
package org.strutwork.ui.editor.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
