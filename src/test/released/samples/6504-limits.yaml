# Gougenheim's figure 3: the limits of chart 6504 on a Mercator chart, with the great circles and rhumb
# lines between its corners.
style: figure
projection: {type: mercator, ellipsoid: international-1924}
frame: {size: 170 x 135 mm, bounds: [12N 92W, 70N 16E]}
grid: {interval: 10°}
layers: [builtin:land, {source: 6504.yaml, name: Limits of chart 6504}]
tracks:
  - {from: 49.050474 -84.820729, to: 60.745373 10.011553}
  - {from: 49.050474 -84.820729, to: 60.745373 10.011553, kind: rhumb-line}
  - {from: 19.133516 -60.264371, to: 26.466887 -5.243627}
  - {from: 19.133516 -60.264371, to: 26.466887 -5.243627, kind: rhumb-line}
legend: {title: "", at: 37N 45W}
