# French chart 6504, after André Gougenheim, "Navigational chart of the North Atlantic
# using an oblique conformal map projection", as it was printed: a larger frame at the
# scale worked out for 96 x 65 cm.
chartwright: 1
number: "6504"
title: North Atlantic Ocean
subtitle: Northern part
projection:
  type: oblique-mercator
  ellipsoid: international-1924
  centre: 45°02'N 37°43'W
  azimuth: 78°52.5'
scale: 1:6 226 067.8
frame:
  size: 97.5 x 66.3 cm
  windows:
    - include: [36°51'N 76°17'W, 39°17'N 76°37'W, 35°13'N 75°32'W] # Norfolk, Baltimore, Cape Hatteras
      margin: 12 mm
grid:
  interval: 2°30'
  graduation: 10'

notes:
  - A ruled line on this chart is very nearly a great circle.
publisher: Drawn with Chartwright on the projection of André Gougenheim

names:
  - {text: North Atlantic Ocean, style: ocean, along: [41.25N 54W, 41.25N 37.5W, 41.25N 21W]}
  - {text: "Labrador\nSea", style: sea, at: 58.4N 54W}
  - {text: "Irminger\nSea", style: sea, at: 61.3N 33.7W}
  - {text: Sargasso Sea, style: sea, along: [28.75N 63W, 28.75N 58.7W, 28.75N 54.4W]}
  - {text: "North\nSea", style: sea, at: 56.2N 2.4E}
  - {text: "Bay of\nBiscay", style: water, at: 45.9N 6.2W}
  - {text: "Celtic\nSea", style: water, at: 50.7N 8.7W}
  - {text: English Channel, style: water, along: [49.45N 5.4W, 49.95N 3W, 50.2N 0.4W]}
  - {text: "Gulf of\nSt Lawrence", style: water, at: 48.2N 61.6W}
  - {text: "Gulf of\nMaine", style: water, at: 43.1N 68.6W}
  - {text: "Grand Banks of\nNewfoundland", style: seabed, at: 45.9N 51.3W}
  - {text: "Rockall\nBank", style: seabed, at: 56.4N 16.2W}
  - {text: Reykjanes Ridge, style: seabed, along: [58N 32.6W, 60N 29.3W, 62N 26.3W]}
  - {text: Mid-Atlantic Ridge, style: seabed, along: [30.5N 41.8W, 33N 39W, 35.5N 35.3W]}
  - {text: Canada, style: country, at: 46.6N 74.9W}
  - {text: United States, style: country, at: 44.0N 72.6W}
  - {text: Greenland, style: region, at: 61.95N 45.7W}
  - {text: Iceland, style: region, at: 63.05N 18.8W}
  - {text: Ireland, style: region, at: 52.95N 7.55W}
  - {text: "Great\nBritain", style: region, at: 52.3N 1.4W}
  - {text: Norway, style: region, at: 59.55N 8.05E, angle: 90}
  - {text: France, style: region, at: 48.1N 1.2W}
  - {text: Spain, style: country, at: 41.3N 4.4W}
  - {text: Portugal, style: region, at: 39.7N 8.15W, angle: 90}
  - {text: Morocco, style: country, at: 31.3N 6.6W}
  - {text: Labrador, style: region, at: 52.4N 59.6W}
  - {text: Newfoundland, style: region, at: 48.55N 56.3W}
  - {text: Nova Scotia, style: region, along: [43.35N 64.6W, 44.75N 61.2W]}
  - {text: Bermuda, style: islands, at: 32.75N 63.75W}
  - {text: Azores, style: islands, at: 39.3N 26.2W}
  - {text: Madeira, style: islands, at: 33.6N 16.4W}
  - {text: Canary Islands, style: islands, at: 29.4N 16.3W}
  - {text: Faroe Islands, style: islands, at: 61.2N 6.9W}
  - {text: Shetland, style: islands, at: 61.05N 1.1W}
  - {text: Cape Farewell, style: cape, at: 59.45N 43.7W}
  - {text: Cape Race, style: cape, at: 46.45N 52.5W}
  - {text: Cape Finisterre, style: cape, at: 42.9N 10.35W}
  - {text: Cape St Vincent, style: cape, at: 36.85N 9.75W}
