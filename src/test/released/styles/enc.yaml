# How S-57 cells are drawn, after INT 1. docs/enc.md explains the keys, and a style's own `enc` section changes any of it.
chartwright: 1

enc:
  # Left out on purpose: facts about the data, groupings, tidal tables, and what a paper chart shows in other ways.
  omitted:
    [M_ACCY, M_COVR, M_CSCL, M_HDAT, M_HOPA, M_NPUB, M_NSYS, M_PROD, M_QUAL, M_SDAT, M_SREL, M_UNIT, M_VDAT, C_AGGR, C_ASSO, C_STAC,
     MAGVAR, TS_PRH, TS_PNH, TS_PAD, TS_TIS, T_HMON, T_NHMN, T_TIMS, ADMARE, RADRFL, RETRFL]

  # From the bottom up.
  layers:
    no data:
      classes: NODATA
      hatch: {stroke: black 35%, width: 0.1 mm, spacing: 2 mm}
      breaks: true
      as-point: true
      optional: true
      label: "{}No data"
      type: {font: sans, size: 3.5 mm, colour: black 70%, tracking: 0.1}
      legend: No data
    depth areas:
      classes: [DEPARE, DRGARE]
      merge: true
      rules:
        - {where: {zone: drying}, fill: sea-green 45%, legend: Dries}
        - {where: {zone: 1}, fill: blue 36%, legend: "Depths under {1}"}
        - {where: {zone: 2}, fill: blue 16%, legend: "Depths from {1} to {2}"}
        - {where: {zone: 3}, fill: blue 7%, legend: "Depths from {2} to {3}"}
        - {fill: white}
    unsurveyed:
      classes: UNSARE
      fill: white
      hatch: {stroke: blue 45%, width: 0.5 mm, spacing: 1.5 mm, angle: 0}
      stroke: black
      width: 0.15 mm
      dash: [1.5 mm, 0.8 mm]
      legend: Unsurveyed
    land:
      classes: LNDARE
      fill: buff
      ground: true
      rules:
        - {geometry: area, merge: true}
        - {geometry: line, stroke: black, width: 0.3 mm}
        - {symbol: circle, size: 0.7 mm, stroke: black, width: 0.2 mm, essential: true}
    marsh:
      classes: LNDRGN
      breaks: true
      rules:
        - {geometry: area, where: {CATLND: [1, 2, 3, 12]}, hatch: {stroke: black 55%, width: 0.1 mm, dash: [1.2 mm, 1.5 mm], spacing: 1.2 mm, angle: 0}, legend: Marsh}
        - {}
    built-up areas:
      classes: BUAARE
      ground: true
      rules:
        - {geometry: area, hatch: {stroke: black 45%, width: 0.1 mm, spacing: 0.7 mm}, legend: Built-up area}
        - {symbol: square, size: 0.9 mm, fill: black, optional: true}
    inland water:
      classes: [LAKARE, RIVERS, CANALS, DOCARE, LOKBSN]
      rules:
        - {geometry: area, fill: blue 36%, stroke: black, width: 0.1 mm, merge: true}
        - {stroke: black, width: 0.1 mm, breaks: true}
    land detail:
      classes: [ROADWY, RAILWY, RUNWAY, AIRARE, FNCLNE, DYKCON, SLOTOP, SLOGRD, TUNNEL, VEGATN, PRDARE, SQUARE, LNDELV, RIVBNK, CANBNK, LAKSHR, TIDEWY, RAPIDS, WATFAL, ICEARE]
      stroke: black 70%
      width: 0.1 mm
      breaks: true
      optional: true
      type: &small {font: sans, size: 1.9 mm}
      rules:
        - {where: {class: LNDELV}, geometry: point, symbol: dot, size: 0.5 mm, fill: black, label: elevation}
        - {geometry: point, symbol: dot, size: 0.5 mm, label: name}
        - {where: {class: LNDELV}, stroke: black 40%, label: elevation, label-on-line: true, spacing: 80 mm}
        - {where: {class: SLOTOP}, marker: {symbol: builtin:hachure, spacing: 0.7 mm}}
        - {where: {class: RAILWY}, width: 0.3 mm}
        - {where: {class: [ROADWY, RUNWAY, DYKCON, RIVBNK, CANBNK, LAKSHR]}, width: 0.18 mm}
        - {dash: [1.2 mm, 0.6 mm]}
    buildings:
      classes: [BUISGL, SILTNK, FORSTC]
      ground: true
      rules:
        - {geometry: point, where: {FUNCTN: [20, 21]}, symbol: builtin:church, optional: true}
        - {geometry: point, where: {class: SILTNK}, symbol: circle, size: 1.3 mm, fill: black 45%, stroke: black, width: 0.12 mm, label: category, type: *small, optional: true}
        - {geometry: point, symbol: square, size: 0.8 mm, fill: black, optional: true}
        - {geometry: area, fill: black 45%, stroke: black, width: 0.1 mm}
        - {stroke: black, width: 0.25 mm}
    contours:
      classes: DEPCNT
      stroke: black 75%
      width: 0.1 mm
      breaks: true
      label: contour
      label-on-line: true
      spacing: 110 mm
      type: {font: sans, size: 1.7 mm, colour: black 85%}
      rules:
        - {where: {VALDCO: 0}, label: none}
        - {where: {doubt: {not: ""}}, dash: [2 mm, 0.8 mm]}
        - {}
    dredged areas:
      classes: [DRGARE, SWPARE]
      stroke: black
      width: 0.13 mm
      dash: [1.5 mm, 0.7 mm]
      breaks: true
      as-point: true
      optional: true
      type: &water {font: sans-italic, size: 2 mm}
      rules:
        - {where: {least-depth: {not: ""}}, label: "Dredged to {least-depth}", legend: Dredged area}
        - {}
    coastline: {classes: COALNE, stroke: black, width: 0.2 mm, ground: true, merge: true, rules: [{where: {doubt: {not: ""}}, dash: [1.5 mm, 0.6 mm]}, {}]}
    shore works:
      classes: [SLCONS, PONTON, HULKES, FLODOC, DRYDOC, CAUSWY, DAMCON, GATCON, GRIDRN, MORFAC, PYLONS, OFSPLF, CRANES]
      stroke: black
      width: 0.2 mm
      ground: true
      essential: true
      type: *small
      rules:
        - {geometry: point, where: {CATMOR: 7}, symbol: builtin:buoy-mooring, livery: &livery {by: COLOUR, pattern: COLPAT, colours: {1: white, 2: black, 3: magenta, 4: sea-green, 5: blue, 6: buff, 7: black 40%, 9: buff, 11: buff}}}
        - {geometry: point, where: {class: OFSPLF}, symbol: builtin:platform, size: 7 mm}
        - {geometry: point, symbol: square, size: 0.9 mm, width: 0.15 mm}
        - {where: {WATLEV: [3, 4, 5]}, dash: [0.8 mm, 0.5 mm], width: 0.15 mm}
        - {where: {CONDTN: [1, 2, 3, 5]}, dash: [0.8 mm, 0.5 mm], width: 0.15 mm}
        - {geometry: area, fill: buff, width: 0.15 mm}
        - {}
    bridges and overhead lines:
      classes: [BRIDGE, CBLOHD, PIPOHD, CONVYR]
      stroke: black
      width: 0.18 mm
      as-point: true
      essential: true
      label: clearance
      spacing: 10 mm
      type: *small
      rules:
        - {geometry: point, symbol: square, size: 1 mm}
        - {where: {class: BRIDGE}, geometry: area, fill: buff}
        - {where: {class: BRIDGE}, width: 0.45 mm}
        - {dash: [2 mm, 0.6 mm], marker: {symbol: builtin:pylon, spacing: 5.2 mm}}
    cables and pipelines:
      classes: [CBLSUB, PIPSOL]
      breaks: true
      rules:
        - {geometry: point, symbol: circle, size: 1 mm, stroke: magenta, essential: true}
        - {where: {class: CBLSUB}, stroke: none, marker: {symbol: builtin:cable, spacing: 2.5 mm}, legend: Submarine cable}
        - {stroke: none, marker: {symbol: builtin:pipeline, spacing: 3.4 mm}, legend: Pipeline}
    traffic separation:
      classes: [TSEZNE, TSELNE, TSSBND, TSSLPT, TSSRON, TSSCRS, ISTZNE, DWRTPT, DWRTCL, TWRTPT, RCTLPT, PRCARE]
      breaks: true
      type: &limit {font: sans-italic, size: 2.1 mm, colour: magenta}
      rules:
        - {where: {class: TSEZNE}, hatch: {stroke: magenta 45%, width: 0.2 mm, spacing: 0.6 mm}, legend: Separation zone}
        - {where: {class: TSELNE}, stroke: magenta 35%, width: 2 mm}
        - {where: {class: [TSSLPT, TSSRON, TSSCRS]}, geometry: area, as-point: true, essential: true}
        - {where: {class: PRCARE}, stroke: magenta, width: 0.25 mm, dash: &limit-dash [2.5 mm, 1.2 mm], as-point: true, optional: true, label: "{}Precautionary area"}
        - {where: {class: ISTZNE}, stroke: magenta, width: 0.25 mm, dash: *limit-dash, as-point: true, optional: true, label: "{}Inshore traffic zone"}
        - {stroke: magenta 60%, width: 0.5 mm, dash: [4 mm, 2 mm]}
    traffic arrows:
      {classes: [TSSLPT, DWRTPT, TWRTPT, RCTLPT], where: {ORIENT: {min: 0}}, symbol: builtin:arrow, turn: ORIENT, as-point: true, essential: true}
    limits:
      classes: [RESARE, MIPARE, ACHARE, ACHBRT, CBLARE, PIPARE, CTNARE, DMPGRD, FAIRWY, HRBARE, CTSARE, SPLARE, SUBTLN, OSPARE, ICNARE, LOGPON, FRPARE, FSHGRD, FSHZNE,
        TESARE, CONZNE, EXEZNE, COSARE, CUSZNE, STSLNE, RADRNG, RADLNE, FERYRT, LOCMAG, PILBOP, RDOCAL, OILBAR, ARCSLN, ASLXIS]
      stroke: magenta
      width: 0.18 mm
      dash: *limit-dash
      breaks: true
      as-point: true
      optional: true
      type: *limit
      rules:
        - {where: {class: ACHBRT}, symbol: builtin:berth, label: name}
        - {where: {class: ACHARE}, symbol: builtin:anchor, label: name, legend: Anchorage}
        - {where: {class: PILBOP}, symbol: builtin:pilot, essential: true}
        - {where: {class: CTNARE}, geometry: point, symbol: builtin:caution, label: remark, essential: true}
        - {where: {class: CTNARE}, stroke: magenta 60%, width: 0.13 mm, label: remark}
        - {geometry: point, symbol: circle, size: 1.6 mm, dash: none, label: "{name}\n{category}", essential: true}
        - {where: {class: RESARE}, stroke: none, marker: &tees {symbol: builtin:tee, spacing: 3.8 mm}, label: category, legend: Restricted area}
        - {where: {class: MIPARE}, stroke: none, marker: *tees, label: "{}Military practice area"}
        - {where: {class: CBLARE}, label: "{}Cable area"}
        - {where: {class: PIPARE}, label: "{}Pipeline area"}
        - {where: {class: DMPGRD}, stroke: black, label: "{}Spoil ground", type: *water}
        - {where: {class: FAIRWY}, stroke: black, width: 0.13 mm, label: name, type: *water, legend: Fairway}
        - {label: name}
    leading lines:
      classes: [NAVLNE, RECTRC, RCRTCL]
      stroke: black
      width: 0.15 mm
      label: course
      optional: true
      type: *small
      rules:
        - {where: {class: RECTRC}, geometry: line, width: 0.25 mm, legend: Recommended track}
        - {dash: [2.5 mm, 1.2 mm]}
    light sectors:
      classes: SECTOR
      stroke: black
      width: 0.12 mm
      dash: [1.2 mm, 0.8 mm]
      breaks: true
      optional: true
      type: *small
      rules:
        - {where: {part: limit}}
        - {where: {COLOUR: 3}, stroke: magenta, width: 0.6 mm, dash: none, label: colours}
        - {where: {COLOUR: 4}, stroke: sea-green, width: 0.6 mm, dash: none, label: colours}
        - {label: colours}
    danger lines:
      classes: [OBSTRN, WRECKS, UWTROC, MARCUL, FSHFAC]
      stroke: black
      width: 0.24 mm
      dash: [0.01 mm, 0.6 mm]
      rules:
        - {geometry: line}
        - {geometry: area, where: {WATLEV: [1, 2]}, fill: buff}
        - {geometry: area, where: {WATLEV: [4, 5]}, fill: sea-green 45%}
        - {geometry: area, where: {class: [MARCUL, FSHFAC]}, width: 0.13 mm, dash: [1.2 mm, 0.6 mm]}
        - {geometry: area}
    danger areas:
      classes: [OBSTRN, WRECKS, UWTROC, MARCUL, FSHFAC]
      as-point: true
      essential: true
      sounding: depth
      type: &sounding {font: sans-italic, size: 2.3 mm}
      rules:
        - {geometry: area, where: {depth: {not: ""}}}
        - {geometry: line, where: {depth: {not: ""}}}
    dangers:
      classes: [OBSTRN, WRECKS, UWTROC, MARCUL, FSHFAC, PILPNT]
      essential: true
      type: *sounding
      rules:
        - {geometry: point, where: {class: PILPNT}, symbol: dot, size: 0.65 mm, fill: black}
        - {geometry: point, where: {class: [MARCUL, FSHFAC], depth: ""}, symbol: builtin:fish}
        - {geometry: point, where: {class: UWTROC, WATLEV: [1, 2, 4]}, symbol: builtin:rock-drying, sounding: depth}
        - {geometry: point, where: {class: UWTROC, WATLEV: 5}, symbol: builtin:rock-awash}
        - {geometry: point, where: {class: WRECKS, WATLEV: [1, 2, 4]}, symbol: builtin:wreck-stranded, sounding: depth}
        - {geometry: point, where: {depth: {not: ""}}, symbol: builtin:danger, sounding: depth, legend: Danger of known depth}
        - {geometry: point, where: {class: UWTROC}, symbol: builtin:rock, legend: Underwater rock}
        - {geometry: point, where: {CATWRK: 1}, symbol: builtin:wreck}
        - {geometry: point, where: {CATWRK: [4, 5]}, symbol: builtin:wreck-stranded}
        - {geometry: point, where: {CATWRK: 3}, symbol: builtin:foul}
        - {geometry: point, where: {class: WRECKS}, symbol: builtin:wreck-dangerous, legend: Dangerous wreck}
        - {geometry: point, where: {CATOBS: 7}, symbol: builtin:foul}
        - {geometry: point, symbol: builtin:obstruction, legend: Obstruction}
    danger names:
      classes: [OBSTRN, WRECKS, UWTROC, MARCUL]
      as-point: true
      essential: true
      priority: 2
      spacing: 7 mm
      type: {font: sans-italic, size: 1.9 mm}
      rules:
        - {where: {class: WRECKS, depth: "", WATLEV: [3, ""]}, geometry: point, label: doubt}
        - {where: {class: WRECKS}, label: "Wk {doubt}"}
        - {where: {class: UWTROC, depth: {min: 0.1}}, label: "R {doubt}"}
        - {where: {class: UWTROC}, label: doubt}
        - {where: {class: MARCUL}, label: "{}Marine farm"}
        - {where: {category: ""}, label: "Obstn {doubt}"}
        - {label: "{category} {doubt}"}
    landmarks:
      classes: [LNDMRK, CTRPNT]
      as-point: true
      essential: true
      label: category
      type: *small
      rules:
        - {where: {support: structure, FUNCTN: 33}, symbol: builtin:light, label: none}
        - {where: {CATLMK: 17}, symbol: builtin:tower, label: none}
        - {where: {CATLMK: 3}, symbol: builtin:chimney, label: none}
        - {where: {CATLMK: 7}, symbol: builtin:mast, label: none}
        - {where: {FUNCTN: [20, 21]}, symbol: builtin:church}
        - {symbol: builtin:landmark}
    flares: {classes: LIGHTS, symbol: builtin:flare, essential: true, legend: Light}
    signals:
      classes: [LIGHTS, FOGSIG, RTPBCN, RDOSTA, RADSTA]
      essential: true
      type: *limit
      rules:
        - {where: {class: LIGHTS, support: none}, symbol: builtin:light}
        - {where: {class: FOGSIG}, symbol: builtin:fog-signal}
        - {where: {class: RTPBCN}, symbol: builtin:radio}
        - {where: {class: [RDOSTA, RADSTA]}, symbol: builtin:radio, size: 7 mm, label: CALSGN}
    buoys and beacons:
      classes: [BOYLAT, BOYCAR, BOYISD, BOYSAW, BOYSPP, BOYINB, LITFLT, LITVES, BCNLAT, BCNCAR, BCNISD, BCNSAW, BCNSPP]
      essential: true
      livery: *livery
      rules:
        - {where: {class: [LITFLT, LITVES]}, symbol: builtin:light-float}
        - {where: {BOYSHP: 1}, symbol: builtin:buoy-conical}
        - {where: {BOYSHP: 2}, symbol: builtin:buoy-can}
        - {where: {BOYSHP: 3}, symbol: builtin:buoy-spherical}
        - {where: {BOYSHP: [5, 8]}, symbol: builtin:buoy-spar}
        - {where: {BOYSHP: 6}, symbol: builtin:buoy-barrel}
        - {where: {BOYSHP: 7}, symbol: builtin:buoy-super}
        - {where: {class: [BOYLAT, BOYCAR, BOYISD, BOYSAW, BOYSPP, BOYINB]}, symbol: builtin:buoy-pillar}
        - {where: {BCNSHP: 3}, symbol: builtin:beacon-tower}
        - {where: {BCNSHP: 4}, symbol: builtin:beacon-lattice}
        - {where: {BCNSHP: 6}, symbol: builtin:cairn}
        - {symbol: builtin:beacon}
    topmarks afloat:
      classes: [TOPMAR, DAYMAR]
      where: {support: floating}
      offset: {x: 0, y: 3.2 mm}
      turn: 12
      essential: true
      livery: *livery
      rules: &topmarks
        - {where: {TOPSHP: [1, 15, 22, 24, 29]}, symbol: builtin:top-cone}
        - {where: {TOPSHP: [2, 16, 23, 25]}, symbol: builtin:top-cone-down}
        - {where: {TOPSHP: [3, 18, 26, 32]}, symbol: builtin:top-sphere}
        - {where: {TOPSHP: 4}, symbol: builtin:top-spheres}
        - {where: {TOPSHP: [5, 21]}, symbol: builtin:top-can}
        - {where: {TOPSHP: 7}, symbol: builtin:top-x}
        - {where: {TOPSHP: [8, 27, 28, 30]}, symbol: builtin:top-cross}
        - {where: {TOPSHP: [9, 12, 31]}, symbol: builtin:top-diamond}
        - {where: {TOPSHP: 10}, symbol: builtin:top-west}
        - {where: {TOPSHP: 11}, symbol: builtin:top-east}
        - {where: {TOPSHP: 13}, symbol: builtin:top-north}
        - {where: {TOPSHP: 14}, symbol: builtin:top-south}
        - {where: {TOPSHP: 17}, symbol: builtin:top-flag}
        - {symbol: builtin:top-board}
    topmarks:
      {classes: [TOPMAR, DAYMAR], where: {support: {not: floating}}, offset: {x: 0, y: 2.6 mm}, essential: true, livery: *livery, rules: *topmarks}
    aids:
      classes: AID
      essential: true
      priority: 3
      label: "{colours} {designation}\n{lights}\n{signals}"
      rules:
        - {where: {support: floating}, type: {font: sans-italic, size: 2.1 mm}}
        - {type: {font: sans, size: 2.1 mm}}
    soundings:
      classes: SOUNDG
      sounding: depth
      spacing: 6.5 mm
      rules:
        - {where: {QUASOU: [3, 4, 8, 9]}, type: {font: sans, size: 2.3 mm}}
        - {type: *sounding}
    stations:
      classes: [HRBFAC, SMCFAC, CGUSTA, RSCSTA, SISTAT, SISTAW, CHKPNT, BERTHS, DISMAR]
      as-point: true
      optional: true
      symbol: circle
      size: 0.9 mm
      stroke: black
      width: 0.12 mm
      type: *small
      rules:
        - {where: {class: CGUSTA}, label: "{}CG"}
        - {where: {class: RSCSTA}, label: "{}Rescue"}
        - {where: {class: [SISTAT, SISTAW]}, label: "{}SS"}
        - {where: {class: HRBFAC}, label: category, stroke: none}
        - {label: name}
    seabed:
      classes: [SBDARE, WEDKLP, SNDWAV, WATTUR, SPRING, CURENT, TS_FEB]
      as-point: true
      optional: true
      priority: -2
      type: *water
      rules:
        - {where: {class: SBDARE}, label: seabed, spacing: 6 mm}
        - {where: {class: WEDKLP}, symbol: builtin:weed}
        - {where: {class: [CURENT, TS_FEB]}, symbol: builtin:current, turn: ORIENT, label: CURVEL}
        - {where: {class: SNDWAV}, label: "{}Sandwaves", essential: true}
        - {where: {class: WATTUR}, label: "{}Overfalls", essential: true}
        - {label: "{}Spring"}
    place names:
      classes: [BUAARE, LNDARE, LNDRGN, SEAARE, RIVERS, LAKARE, CANALS, AIRARE, BUISGL]
      as-point: true
      optional: true
      label: name
      spacing: 9 mm
      where: {name: {not: ""}}
      rules:
        - {where: {class: BUAARE}, type: {font: serif-bold, size: 3 mm}, priority: 1}
        - {where: {class: SEAARE}, type: {font: serif-italic, size: 3 mm, tracking: 0.04}, priority: 1}
        - {where: {class: [RIVERS, LAKARE, CANALS]}, type: {font: serif-italic, size: 2.4 mm}, priority: -1}
        - {where: {class: [AIRARE, BUISGL]}, type: *small, priority: -1}
        - {type: {font: serif, size: 2.5 mm}}
