/**
 * What the compiler and the editors share: the model's curves, cells and places, and fixes to
 * offer.
 */
@NonNullByDefault
package org.strutwork.design.internal.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
