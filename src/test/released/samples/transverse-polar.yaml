# Figure 18 of Gougenheim, "On the plane representation of the spherical sub-tended angle".
style: figure
projection: {type: exponent-2-transverse, centre: 90N 0}
scale: {unit: 50 mm}
frame: {size: 90 mm, centre: {x: 45 mm, y: -45 mm}}
grid: {interval: 10°}
border: {division: none}
layers: []
