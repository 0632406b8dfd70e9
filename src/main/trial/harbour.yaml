# harbour.bin is the tests' made-up cell, from CellWriter.harbour(). The launcher gives it a cell's name.
title: Trial
scale: 1:12 000
frame: {bounds: [50 0, 50.021 0.04]}
source: HARBOUR.000
variation: 2027
roses: [{at: 50.01 0.03, size: 60 mm}]
insets: [{title: Trial, scale: 1:20 000, frame: {bounds: [50 0, 50.005 0.01]}}]
