# Graphic chart R3, after Oscar S. Adams, "Radio-compass bearings".
number: R3
region: Graphic chart
title: Second reduction term
subtitle: True bearing to Mercator bearing
graph: {formula: second-term, x: [0°, 50°], y: [0°, 36°], interval: 1'}
frame: {size: 75 x 72 cm}
notes:
  - The correction from true to Mercator bearing is u + v at the end in higher latitude, and u − v at the other.
publisher: Drawn with Chartwright after Oscar S. Adams
