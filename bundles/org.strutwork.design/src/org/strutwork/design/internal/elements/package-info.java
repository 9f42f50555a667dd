/** What validation, the compiler and the editors share: the model's curves, cells and places. */
@NonNullByDefault
package org.strutwork.design.internal.elements;

import org.eclipse.jdt.annotation.NonNullByDefault;
