/** PDF through PDFBox: vectors only, with fonts embedded and subset. */
@Internal
@NullMarked
package org.chartwright.output.pdf;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;
