# A gnomonic chart, on which every ruled line is a great circle.
chartwright: 1
title: South Atlantic Ocean
projection:
  type: gnomonic
  centre: 25S 15W # the point of tangency
scale: 1:22 000 000 # there
frame: {size: 56 x 40 cm}
grid: {interval: 5°}
tracks:
  - {from: 23.1S 43.1W, to: 33.9S 18.3E, ticks: 200 NM}
