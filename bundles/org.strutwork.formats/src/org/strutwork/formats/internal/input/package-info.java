/** What readers share: words, numbers and XML from a file, with faults that name their place. */
@NonNullByDefault
package org.strutwork.formats.internal.input;

import org.eclipse.jdt.annotation.NonNullByDefault;
