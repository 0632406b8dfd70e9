# Gougenheim's figure 2: the layout of chart 6504, its axis, and the great circles between its corners.
style: figure
projection: {type: oblique-mercator, ellipsoid: international-1924, centre: 45°02'N 37°43'W, azimuth: 78°52.5'}
scale: 1:45 000 000
frame: {size: 170 x 118 mm}
grid: {interval: 10°}
layers: [builtin:land, 6504.yaml]
tracks:
  - {from: 49.050474 -84.820729, to: 60.745373 10.011553, name: Great circle}
  - {from: 19.133516 -60.264371, to: 26.466887 -5.243627, name: Great circle}
  - {from: 34.7092 -70.2953, to: 43.8641 0.1374, kind: chart-line, name: Axis, style: {dash: [4 mm, 1 mm, 0.1 mm, 1 mm], width: 0.2 mm}}
