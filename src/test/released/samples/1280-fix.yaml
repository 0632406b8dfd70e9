# Chart 1280 with station roses and the first example of Oscar S. Adams, "Radio-compass bearings".
number: "1280"
region: Great-circle chart of the
title: North Atlantic Ocean
projection: {type: gnomonic, ellipsoid: sphere, centre: 30N 30W}
scale: 1:16 000 000
frame: {size: 96 x 68 cm, centre: 37N 40W}
grid: {interval: 5°, graduation: 30'}
notes:
  - Every ruled line is a great circle. Angles and distances cannot be measured directly.
  - Each station's rose is distorted so that its degrees are true bearings.
publisher: Drawn with Chartwright

roses:
  - {at: 35°14'N 75°32'W, size: 76 mm}
  - {at: 44°19'N 68°11'W, size: 76 mm}
  - {at: 46°39'10"N 53°05'05"W, name: Cape Race, size: 76 mm}
bearings:
  - {source: adams/example-1.csv, length: 1400 NM}
fix: {name: Fix}

names:
  - {text: North Atlantic Ocean, style: ocean, along: [27.5N 68W, 27.5N 49W, 27.5N 27W]}
  - {text: "Labrador\nSea", style: sea, at: 57.5N 53W}
  - {text: "Hudson\nBay", style: sea, at: 59N 85W}
  - {text: Caribbean Sea, style: sea, at: 14N 74W}
  - {text: "Gulf of\nMexico", style: sea, at: 26N 86.5W}
  - {text: "North\nSea", style: water, at: 56.5N 3E}
  - {text: Greenland, style: region, at: 67.5N 43W}
  - {text: North America, style: country, at: 37N 91W}
  - {text: South America, style: country, at: 3N 66W}
  - {text: Africa, style: country, at: 22.5N 2W}
  - {text: Azores, style: islands, at: 40.6N 27W}
  - {text: Bermuda, style: islands, at: 33.2N 63W}
  - {text: Canary Islands, style: islands, at: 28.7N 21.6W}
  - {text: "Cape Verde\nIslands", style: islands, at: 16.7N 27.7W}
