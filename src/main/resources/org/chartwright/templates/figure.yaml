# A small figure for a paper or a report.
chartwright: 1
style: figure # a slim border and small type; monochrome prints in one ink
projection: {type: lambert-conic}
frame:
  size: 130 x 100 mm # the border adds about 10 mm each way; the scale follows
  bounds: [53N 6E, 62N 26E]
layers:
  - builtin:depths
  - builtin:land
  # - {source: stations.csv, label: name, style: {ramp: {by: salinity}}} # coloured by a column
names:
  - {text: Baltic Sea, style: water, at: 55.6N 18.2E}
# locator: top-left # a small globe with the frame marked
# For a journal's column, take out the size and write page: {width: 85 mm}
# For a word processor: chartwright render chart.yaml -o figure.png --dpi 300
