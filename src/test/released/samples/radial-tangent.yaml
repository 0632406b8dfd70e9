# The second radial amplification, with a ship's bearing.
style: figure
projection: {type: radial-tangent, station: 30N 0}
scale: {unit: 50 mm}
frame: {size: 150 x 130 mm, centre: {x: 0, y: -10 mm}}
grid: {interval: 10°}
border: {division: none}
layers: [builtin:land]
bearings: [{station: 30N 0, bearing: 251.6365, taken: ship, style: {stroke: magenta, type: {size: 2.2 mm, colour: magenta}}}]
