# A passage with its track, a compass rose and the magnetic variation.
chartwright: 1
title: Falmouth to the Azores
scale: 1:6 000 000
frame:
  bounds: [36N 32W, 52N 1W] # with bounds alone, the chart is a Mercator one
tracks:
  - from: {at: 50°08'N 5°02'W, name: Falmouth}
    via: [49°50'N 5°15'W]
    to: {at: 38°32'N 28°37'W, name: Horta}
    kind: great-circle # or rhumb-line, or chart-line
    ticks: 100 NM
    courses: true
  # - passage.gpx # or an RTZ route
variation: 2027-01-01 # the date for the World Magnetic Model
roses:
  - {at: 48N 25W, size: 100 mm}
