# Figure 10 of Gougenheim, "On the plane representation of the spherical sub-tended angle": curves of equal linear distortion.
style: figure
projection: {type: littrow}
scale: {unit: 50 mm}
frame: {size: 105 x 150 mm, centre: {x: 52.5 mm, y: 0}}
grid: {interval: 30°}
border: {division: none}
layers: []
distortion: [0.5, 0.9, 1, 1.1, 1.5, 2, 3, 4, 5]
