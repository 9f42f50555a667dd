/** What the metamodel says of its classes and features, and their values as text. */
@NonNullByDefault
package org.strutwork.model.internal.meta;

import org.eclipse.jdt.annotation.NonNullByDefault;
