# The polyconic projection of exponent 2, with Tissot's ellipses.
style: figure
projection: {type: exponent-2-polyconic}
scale: {unit: 50 mm}
frame: {size: 130 x 110 mm, centre: {x: 0, y: 55 mm}}
grid: {interval: 15°}
border: {division: none}
layers: []
indicatrices: {interval: 15°, size: 3 mm}
