/** What all reading and writing shares: output that is whole or absent, number text, and limits. */
@NonNullByDefault
package org.strutwork.core.internal.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
