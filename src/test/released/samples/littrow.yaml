# Figure 12 of Gougenheim, "On the plane representation of the spherical sub-tended angle", with the second figuring.
style: figure
projection: {type: littrow}
scale: {unit: 50 mm}
frame: {size: 90 mm, centre: {x: 45 mm, y: 45 mm}}
grid: {interval: 10°, second-figuring: true}
border: {division: none}
layers: []
