# Graphic chart R2, after Oscar S. Adams, "Radio-compass bearings".
number: R2
region: Graphic chart
title: Semiconvergence of meridians
subtitle: Sheet 2
graph: {formula: semiconvergence, x: [0°, 50°], y: [72°, 144°], interval: 10'}
frame: {size: 75 x 72 cm}
notes:
  - The correction from true to Mercator bearing is u + v at the end in higher latitude, and u − v at the other.
publisher: Drawn with Chartwright after Oscar S. Adams
