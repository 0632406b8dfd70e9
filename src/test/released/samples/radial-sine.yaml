# Figure 22 of Gougenheim, "On the plane representation of the spherical sub-tended angle", with a ship's bearing.
style: figure
projection: {type: radial-sine, station: 30N 0}
scale: {unit: 50 mm}
frame: {size: 112 x 120 mm, centre: {x: 0, y: -4 mm}}
grid: {interval: 10°}
border: {division: none}
layers: []
bearings: [{station: 30N 0, bearing: 251.6365, taken: ship, style: {stroke: magenta, type: {size: 2.2 mm, colour: magenta}}}]
