/** What an export will write, known before it starts. */
@NonNullByDefault
package org.strutwork.design.internal.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
