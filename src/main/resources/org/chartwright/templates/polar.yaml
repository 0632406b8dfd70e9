# A round polar stereographic chart.
chartwright: 1
title: Arctic Ocean
projection:
  type: polar-stereographic
  centre: 90N 0 # 90S for the Antarctic; the longitude is the meridian that stands upright
scale: 1:16 000 000 # at the pole
frame:
  shape: circle
  bounds: [64N 180W, 90N 180E]
grid:
  interval: {meridians: 15°, parallels: 5°}
# variation: 2027-01-01
# grid-variation: 10°
