/** The manual's pages, read from their Markdown. Nothing here draws. */
@NonNullByDefault
package org.strutwork.ui.help.internal.pages;

import org.eclipse.jdt.annotation.NonNullByDefault;
