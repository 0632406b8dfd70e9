# On chart 6504 the curves of equal linear distortion are the auxiliary parallels.
style: figure
projection: {type: oblique-mercator, ellipsoid: international-1924, centre: 45°02'N 37°43'W, azimuth: 78°52.5'}
scale: {span: 53°36'}
frame: {size: 144 x 97.5 mm}
grid: {interval: 10°}
layers: [builtin:land]
distortion: [1.001, 1.01, 1.02, 1.03, 1.04]
