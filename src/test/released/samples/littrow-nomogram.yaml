# Littrow's projection as a nomogram, with a ship's bearing.
style: figure
projection: {type: littrow-nomogram}
scale: {unit: 100 mm}
frame: {size: 132 x 170 mm, centre: {x: 50 mm, y: 30 mm}}
grid: {interval: 10°}
border: {division: none}
layers: []
bearings: [{station: 30N 0, bearing: 251.6365, taken: ship, style: {stroke: magenta, type: {size: 2.2 mm, colour: magenta}}}]
