# A Mercator sheet across 180°, given by its corners.
region: South Pacific Ocean
title: New Zealand to Samoa
projection: {type: mercator, true-scale-latitude: 30S}
scale: 1:6 100 000
frame:
  bounds: [49S 145E, 9S 155W]
title-block: 42.6S 165W
scale-bar: 37.6S 165W
page: A0
publisher: Drawn with Chartwright

names:
  - {text: South Pacific Ocean, style: ocean, along: [27.5S 178E, 27.5S 160W]}
  - {text: Tasman Sea, style: sea, at: 37.5S 164E}
  - {text: Coral Sea, style: sea, at: 13.5S 155E}
  - {text: Australia, style: country, at: 27.5S 147.6E}
  - {text: "New\nZealand", style: country, at: 41.3S 168E}
  - {text: Fiji, style: islands, at: 17S 176.3E}
  - {text: Tonga, style: islands, at: 20.8S 176.4W}
  - {text: Samoa, style: islands, at: 12.8S 171.7W}
  - {text: Vanuatu, style: islands, at: 16.2S 169.7E}
  - {text: New Caledonia, style: islands, at: 22.2S 163.6E}
  - {text: Cook Islands, style: islands, at: 19.2S 161.8W}
  - {text: Chatham Islands, style: islands, at: 43.2S 176.5W}
  - {text: Kermadec Trench, style: seabed, along: [35S 177.6W, 30.5S 175.3W]}
  - {text: Tonga Trench, style: seabed, along: [23.5S 173.4W, 18S 171.4W]}
