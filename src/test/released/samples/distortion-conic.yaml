# Lambert's conformal conic, with its curves of equal linear distortion.
style: figure
projection: {type: lambert-conic, centre: 50N 10E, parallels: [40N, 60N]}
scale: 1:35 000 000
frame: {size: 140 x 115 mm}
layers: [builtin:land]
distortion: [0.99, 1, 1.02]
