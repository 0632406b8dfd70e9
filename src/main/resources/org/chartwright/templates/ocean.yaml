# An ocean on an oblique Mercator, where ruled lines are nearly great circles.
chartwright: 1
title: North Pacific Ocean
projection:
  type: oblique-mercator
  centre: 44N 170W
  azimuth: 84° # of the frame's width, at its centre; chartwright fit finds both for your places
scale: 1:11 000 000 # on the axis
frame:
  size: 90 x 50 cm
  # windows: [{include: [21.3N 157.9W]}] # steps the frame out to a place
grid:
  interval: 5°
  graduation: 30' # ticks along every line, for plotting
names:
  - {text: North Pacific Ocean, style: ocean, along: [37.5N 165E, 37.5N 170W, 37.5N 145W]}
