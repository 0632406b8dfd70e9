# Figure 5 of Gougenheim, "On the plane representation of the spherical sub-tended angle".
style: figure
projection: {type: exponent-2}
scale: {unit: 50 mm}
frame: {size: 105 mm, centre: {x: 52.5 mm, y: 52.5 mm}}
grid: {interval: 10°}
border: {division: none}
layers: []
