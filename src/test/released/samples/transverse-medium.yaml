# Figure 16 of Gougenheim, "On the plane representation of the spherical sub-tended angle".
style: figure
projection: {type: exponent-2-transverse, centre: 45N 0}
scale: {unit: 50 mm}
frame: {size: 105 x 150 mm, centre: {x: 52.5 mm, y: 0}}
grid: {interval: 10°}
border: {division: none}
layers: []
