# A working sheet on Gougenheim's projection of medium origin. Longitudes count from the station's meridian,
# so one sheet serves every station.
region: Plotting sheet for
title: Bearings taken on the ship
projection: {type: exponent-2-transverse, ellipsoid: sphere, centre: 45N 0}
scale: {unit: 400 mm}
frame: {size: 72 x 76 cm, centre: {x: 0, y: 45 mm}}
grid: {interval: 2°, graduation: none}
layers: []
bearings:
  - {station: 30N 0, name: Station, bearing: 251°38', taken: ship, style: {stroke: magenta, width: 0.45 mm, type: {size: 3 mm, colour: magenta}}}
notes:
  - Longitudes count from the meridian of the station.
  - The ship lies on the arc of a circle through the station and the pole that holds her bearing as its angle.
publisher: Drawn with Chartwright on the projection of André Gougenheim
