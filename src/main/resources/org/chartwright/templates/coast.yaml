# A Mercator chart between two corners, on a sheet of paper.
chartwright: 1
title: Bay of Biscay # without a title there is no title block
projection: {type: mercator} # the scale is true in the middle latitude
scale: 1:3 000 000 # the frame's size follows from this and the bounds
frame:
  bounds: [43N 10W, 49N 0] # south-west and north-east
page: A3 portrait # leave it out for a page that is sized to the chart
layers: # from the bottom up; paths count from this file's folder
  - builtin # the base map, for scales of about 1:150 000 and smaller
  # - {source: lights.csv, label: name} # or GeoJSON, a shapefile, GPX
  # - ENC_ROOT/ # S-57 cells, in place of builtin, for a harbour or a coast

names: # each takes the place of the built-in one
  - {text: Bay of Biscay, style: sea, at: 45.4N 5.5W}
