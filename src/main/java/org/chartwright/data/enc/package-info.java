/** Electronic navigational charts: IHO S-57 edition 3.1, in its ISO 8211 binary form. */
@NullMarked
package org.chartwright.data.enc;

import org.jspecify.annotations.NullMarked;
