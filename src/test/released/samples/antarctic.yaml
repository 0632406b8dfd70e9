# The Antarctic chart that L. Tonta proposed: centred on the pole, with its long sides parallel to
# the Greenwich meridian and touching 45°S, and its short sides touching 35°S.
title: Southern Ocean
subtitle: and Antarctica
projection:
  type: polar-stereographic
  ellipsoid: international-1924
  centre: 90S 90W # 90°W runs up the page, so Greenwich runs to the right
scale: 1:15 000 000
frame:
  size: 885.9 x 705.5 mm
grid:
  interval: {meridians: 10°, parallels: 5°}
title-block: 47S 137W
scale-bar: 45S 42E
publisher: Drawn with Chartwright, with the limits proposed by L. Tonta

names:
  - {text: Antarctica, style: country, at: 82.5S 90E}
  - {text: "Weddell\nSea", style: sea, at: 72.3S 42W}
  - {text: "Ross\nSea", style: sea, at: 73.5S 172W}
  - {text: "Amundsen\nSea", style: water, at: 71.5S 115W}
  - {text: "Drake\nPassage", style: water, at: 58.3S 65W}
  - {text: Pacific Ocean, style: ocean, along: [57.5S 165W, 57.5S 145W, 57.5S 125W, 57.5S 105W]}
  - {text: Atlantic Ocean, style: ocean, along: [47.5S 42W, 47.5S 24W, 47.5S 6W, 47.5S 12E]}
  - {text: Indian Ocean, style: ocean, along: [57.5S 55E, 57.5S 75E, 57.5S 95E, 57.5S 115E]}
  - {text: Australia, style: country, at: 29.3S 143.3E}
  - {text: New Zealand, style: region, at: 43S 177.5E}
  - {text: Tasmania, style: islands, at: 44.7S 145E}
  - {text: Kerguelen, style: islands, at: 48S 67E}
  - {text: South Georgia, style: islands, at: 53.6S 33.5W}
  - {text: "Falkland\nIslands", style: islands, at: 52S 55W}
