# Lecoq's projection inverted, with the same bearing.
style: figure
projection: {type: lecoq-inverted, station: 48.4N 5W}
scale: {unit: 50 mm}
frame: {size: 150 x 130 mm, centre: {x: 0, y: -55 mm}}
grid: {interval: 15°}
border: {division: none}
layers: [builtin:land]
bearings: [{station: 48.4N 5W, name: Ushant, bearing: 70, taken: ship, style: {stroke: magenta, type: {size: 2.2 mm, colour: magenta}}}]
