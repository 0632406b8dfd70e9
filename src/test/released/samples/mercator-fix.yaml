# The first example of Oscar S. Adams, "Radio-compass bearings", on a Mercator chart, where great circles curve.
title: A fix by radio bearings
subtitle: Cape Hatteras and Bar Harbor
projection: {type: mercator, ellipsoid: sphere, true-scale-latitude: 40N}
scale: 1:5 000 000
frame: {bounds: [32N 83W, 48N 50W]}
grid: {interval: 2°}
bearings:
  - {source: adams/example-1.csv, length: 1200 NM}
fix: {name: Fix}
variation: 2027-01-01
roses: [{at: 35N 60.5W, size: 84 mm}]
publisher: Drawn with Chartwright
