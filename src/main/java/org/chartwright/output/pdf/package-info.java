/** PDF through PDFBox: vectors only, with fonts embedded and subset. */
@NullMarked
package org.chartwright.output.pdf;

import org.jspecify.annotations.NullMarked;
