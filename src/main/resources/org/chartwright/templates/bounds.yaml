# A chart that fills its page, at the largest round scale that holds the bounds.
chartwright: 1
title: TITLE # without a title there is no title block
page: PAGE
frame:
  bounds: [SOUTH-WEST, NORTH-EAST] # south-west and north-east
# roses: auto # compass roses on open water
# variation: 2027-01-01 # the date for their magnetic rings
layers: # from the bottom up; paths count from this file's folder
  - builtin # the base map, for scales of about 1:150 000 and smaller
  # - {source: lights.csv, label: name} # or GeoJSON, a shapefile, GPX, KML, a workbook
  # - depths.nc # a depth grid, or a folder of ENC cells
# language: fr # or de, es, or a file of your own words
