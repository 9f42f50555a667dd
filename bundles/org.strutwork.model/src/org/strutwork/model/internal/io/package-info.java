/**
 * The .lattice file. Each model object is one XML element on one line, with its attributes and
 * references as XML attributes, so the metamodel alone decides what a file may hold.
 */
@NonNullByDefault
package org.strutwork.model.internal.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
