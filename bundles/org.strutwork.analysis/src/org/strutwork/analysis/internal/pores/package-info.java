/**
 * Measures the space between a fill's struts or sheets: how much there is, which balls fit in it,
 * and which pass through. It reads the real solid, so joints, fillets and skins count.
 */
@NonNullByDefault
package org.strutwork.analysis.internal.pores;

import org.eclipse.jdt.annotation.NonNullByDefault;
