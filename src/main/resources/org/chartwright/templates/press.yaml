# A sheet for a print shop: PDF/X-4 with spot inks and marks.
chartwright: 1
number: "101"
title: Western Mediterranean
publisher: Published by the Hydrographic Office
edition: Edition 1, January 2027
scale: 1:2 500 000
frame: {bounds: [35N 6W, 45N 13E]}
page: A1
print: # makes every PDF a press file; check it with chartwright preflight chart.pdf
  inks: spot # or process, for CMYK
  bleed: 3 mm
  # profile: press.icc # the shop's own; ISO Coated v2 by default
