# The Arctic chart that L. Tonta proposed: centred on the pole, with its long sides parallel to the
# Greenwich meridian and touching 70°N, and its short sides touching 60°N. The size is twice the
# radius of each of those parallels: chartwright table polar --ellipsoid international-1924 --scale 1:7500000
title: Arctic Ocean
projection:
  type: polar-stereographic
  ellipsoid: international-1924
  centre: 90N 90W # 90°W runs down the page, so Greenwich runs to the right
scale: 1:7 500 000
frame:
  size: 913.8 x 601.6 mm
grid:
  interval: {meridians: 10°, parallels: 5°}
publisher: Drawn with Chartwright, with the limits proposed by L. Tonta

names:
  - {text: Arctic Ocean, style: ocean, along: [82.5N 150W, 82.5N 180, 82.5N 150E, 82.5N 120E, 82.5N 90E]}
  - {text: "Beaufort\nSea", style: sea, at: 72.5N 143W}
  - {text: "Chukchi\nSea", style: sea, at: 69N 171W}
  - {text: "East Siberian\nSea", style: sea, at: 72.6N 163E}
  - {text: "Laptev\nSea", style: sea, at: 76.2N 125E}
  - {text: "Kara\nSea", style: sea, at: 76.5N 75E}
  - {text: "Barents\nSea", style: sea, at: 73.5N 37E}
  - {text: "Greenland\nSea", style: sea, at: 76.5N 4W}
  - {text: "Norwegian\nSea", style: sea, at: 67.7N 2E}
  - {text: "Baffin\nBay", style: sea, at: 73.4N 66W}
  - {text: Lomonosov Ridge, style: seabed, along: [89N 150E, 85.5N 143E]}
  - {text: Greenland, style: country, at: 76.8N 42W}
  - {text: Alaska, style: country, at: 66.8N 154W}
  - {text: Siberia, style: country, at: 67.3N 158E}
  - {text: Iceland, style: region, at: 64.9N 18.3W}
  - {text: Svalbard, style: islands, at: 78.4N 5.5E}
  - {text: "Franz Josef\nLand", style: islands, at: 78.5N 50E}
  - {text: "Novaya\nZemlya", style: islands, at: 73.6N 63E}
  - {text: "New Siberian\nIslands", style: islands, at: 77.4N 145E}
