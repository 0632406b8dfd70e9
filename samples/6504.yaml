# French chart 6504, after André Gougenheim, "Navigational chart of the North Atlantic
# using an oblique conformal map projection".
chartwright: 1
number: "6504"
title: North Atlantic Ocean
subtitle: Northern part
projection:
  type: oblique-mercator
  ellipsoid: international-1924
  centre: 45°02'N 37°43'W
  azimuth: 78°52.5'
scale:
  span: 53°36'
frame:
  size: 96 x 65 cm
  windows:
    - side: left
      from: 45 mm
      to: 135 mm
      depth: 70 mm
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
  - {text: "North\nSea", style: sea, at: 56.3N 2W}
  - {text: "Bay of\nBiscay", style: water, at: 45.9N 6.2W}
  - {text: "Celtic\nSea", style: water, at: 50.7N 8.7W}
  - {text: English Channel, style: water, along: [49.45N 5.4W, 49.95N 3W, 50.2N 0.4W]}
  - {text: "Gulf of\nSt Lawrence", style: water, at: 48.2N 61.6W}
  - {text: "Gulf of\nMaine", style: water, at: 43.1N 68.6W}
  - {text: Hudson Strait, style: water, along: [62.3N 72.5W, 61.4N 69W, 60.9N 65.5W]}
  - {text: "Grand Banks of\nNewfoundland", style: seabed, at: 45.9N 51.3W}
  - {text: "Rockall\nBank", style: seabed, at: 56.4N 16.2W}
  - {text: Reykjanes Ridge, style: seabed, along: [58N 32.6W, 60N 29.3W, 62N 26.3W]}
  - {text: Mid-Atlantic Ridge, style: seabed, along: [30.5N 41.8W, 33N 39W, 35.5N 35.3W]}
  - {text: Canada, style: country, at: 48.7N 76.2W}
  - {text: "United\nStates", style: country, at: 43.4N 74W}
  - {text: Greenland, style: country, at: 63.3N 46.3W}
  - {text: Iceland, style: country, at: 64.7N 18.5W}
  - {text: Ireland, style: region, at: 53.15N 8W}
  - {text: "Great\nBritain", style: region, at: 52.3N 1.4W}
  - {text: Norway, style: region, at: 60.6N 8.5E, angle: 90}
  - {text: France, style: region, at: 48.1N 1.2W}
  - {text: Spain, style: country, at: 41.3N 4.4W}
  - {text: Portugal, style: region, along: [38N 8.1W, 41.3N 7.8W]}
  - {text: Morocco, style: country, at: 31.3N 6.6W}
  - {text: Labrador, style: region, at: 53.3N 60.5W}
  - {text: Newfoundland, style: region, at: 48.45N 56.2W}
  - {text: Nova Scotia, style: region, along: [42.9N 65W, 44.3N 61.3W]}
  - {text: Bermuda, style: islands, at: 31.6N 63.9W}
  - {text: Azores, style: islands, at: 39.3N 26.2W}
  - {text: Madeira, style: islands, at: 33.6N 16.4W}
  - {text: Canary Islands, style: islands, at: 29.4N 16.3W}
  - {text: Faroe Islands, style: islands, at: 61.1N 7.3W}
  - {text: Shetland, style: islands, at: 61.2N 1.2W}
  - {text: Cape Farewell, style: cape, at: 59.3N 43.7W}
  - {text: Cape Race, style: cape, at: 46.45N 52.1W}
  - {text: Cape Finisterre, style: cape, at: 42.95N 10.8W}
  - {text: Cape St Vincent, style: cape, at: 36.7N 10.1W}
