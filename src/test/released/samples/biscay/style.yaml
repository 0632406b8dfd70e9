extends: nautical
features:
  light:
    symbol: light.svg
    size: 9 mm
    type: {font: sans, size: 2.5 mm}
