# Figure 7 of Gougenheim, "On the plane representation of the spherical sub-tended angle": curves of equal linear distortion.
style: figure
projection: {type: exponent-2}
scale: {unit: 50 mm}
frame: {size: 150 x 170 mm}
grid: {interval: 30°}
border: {division: none}
layers: []
distortion: [0.5, 0.9, 1, 1.1, 1.5, 2, 3, 4]
