# The launcher renders the specs in this folder once, to record the classes that a run loads.
number: "1"
title: Trial
subtitle: Trial
notes: [Trial]
scale: {span: 40°}
projection: {type: oblique-mercator, ellipsoid: international-1924, centre: 50°N 5°W, azimuth: 70°}
frame: {size: 500 x 400 mm, windows: [{side: top, from: 0 mm, to: 50 mm, depth: 20 mm}]}
grid: {interval: 5°, graduation: 10'}
names:
  - {text: Trial, style: sea, along: [48N 12W, 48N 10W, 48N 8W]}
  - {text: Trial, style: water, at: 51N 7W}
tracks: [{from: 47N 10W, to: 50N 1W, ticks: true, courses: true, name: Trial}]
variation: 2027
isogonals: true
