# L. Tonta's inverse Mercator: a transverse Mercator of the sphere, centred on the pole. Greenwich is
# the fictitious equator, and the fictitious grid is ruled and used like any Mercator grid.
title: Arctic Basin
projection: {type: transverse-mercator, ellipsoid: sphere, centre: 90N 0}
scale: 1:8 000 000
frame: {size: 84 x 60 cm, rotation: 90°}
grid:
  interval: {meridians: 10°, parallels: 5°}
  graduation: none
  auxiliary: 5°
variation: 2027-01-01
grid-variation: 10°
notes:
  - The fictitious grid is magenta. One minute of its latitude is one nautical mile.
  - The dashed lines give the variation from the fictitious meridian.
publisher: Drawn with Chartwright on the projection of L. Tonta

names:
  - {text: Arctic Ocean, style: ocean, along: [82.5N 150W, 82.5N 180, 82.5N 150E, 82.5N 120E, 82.5N 90E]}
  - {text: "Beaufort\nSea", style: sea, at: 72.5N 143W}
  - {text: "Laptev\nSea", style: sea, at: 76.2N 125E}
  - {text: "Kara\nSea", style: sea, at: 76.5N 75E}
  - {text: "Barents\nSea", style: sea, at: 73.5N 37E}
  - {text: "Norwegian\nSea", style: sea, at: 67.7N 2E}
  - {text: "Baffin\nBay", style: sea, at: 73.4N 66W}
  - {text: Greenland, style: country, at: 76.8N 42W}
  - {text: Alaska, style: country, at: 66.8N 154W}
  - {text: Siberia, style: country, at: 67.3N 158E}
