title: Trial
page: A4
frame: {bounds: [50.5N 1.6W, 50.9N 0.9W]}
roses: auto
layers:
  - builtin
  - {source: points.csv, label: name}
  - {source: points.csv, style: {symbol: none, sounding: depth, spacing: 4 mm}}
