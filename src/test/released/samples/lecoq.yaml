# Lecoq's projection for Ushant, with a ship's bearing.
style: figure
projection: {type: lecoq, station: 48.4N 5W}
scale: {unit: 50 mm}
frame: {size: 112 x 118 mm, centre: {x: 0, y: -19 mm}}
grid: {interval: 15°}
border: {division: none}
layers: [builtin:land]
bearings: [{station: 48.4N 5W, name: Ushant, bearing: 70, taken: ship, style: {stroke: magenta, type: {size: 2.2 mm, colour: magenta}}}]
