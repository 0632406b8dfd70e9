# The inverted Littrow projection, with a ship's bearing.
style: figure
projection: {type: littrow-inverted}
scale: {unit: 50 mm}
frame: {size: 120 x 110 mm, centre: {x: 60 mm, y: 30 mm}}
grid: {interval: 10°}
border: {division: none}
layers: []
bearings: [{station: 30N 0, bearing: 251.6365, taken: ship, style: {stroke: magenta, type: {size: 2.2 mm, colour: magenta}}}]
