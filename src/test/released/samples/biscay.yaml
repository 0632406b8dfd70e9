# A Mercator sheet with an inset, a layer from CSV, a style of its own and a seal.
number: "101"
region: France and Spain
title: Bay of Biscay
seal: biscay/seal.svg
style: biscay/style.yaml
projection: {type: mercator, true-scale-latitude: 46N}
scale: 1:1 400 000
frame:
  bounds: [42°30'N 10°W, 49°N 2°30'E]
page: A1
layers:
  - builtin
  - {source: biscay/lights.csv, name: Lighthouse, label: name, style: light}
insets:
  - title: Approaches to Brest
    at: 46°N 8°15'W
    projection: {type: transverse-mercator, centre: 48°16'N 4°45'W}
    scale: 1:600 000
    frame: {size: 140 x 110 mm}
legend: auto
notes:
  - title: Lights
    text: Only the chief landfall lights are shown, in approximate positions.
publisher: Drawn with Chartwright

names:
  - {text: Bay of Biscay, style: {font: serif-italic, size: 7 mm, tracking: 0.6, capitals: true}, along: [45.55N 6.2W, 45.35N 4.4W, 44.75N 2.5W]}
  - {text: France, style: country, at: 47.6N 0.5W}
  - {text: Spain, style: country, at: 42.75N 4.5W}
  - {text: Brittany, style: region, at: 48.2N 3W}
  - {text: Belle-Île, style: cape, at: 47.23N 3.1W}
  - {text: Île d’Oléron, style: cape, at: 45.85N 1.6W}
