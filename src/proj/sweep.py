#!/usr/bin/python3
"""Prints what PROJ makes of every coordinate system, for SweepTest; with --sample, of a seeded part of them.

A line "system" gives a code, its method and some places. Each place is x and y as GDAL writes them, degrees
on the system's own datum, and degrees on WGS 84 as GDAL gives them without grids. The lines "esri", "wkt1"
and "wkt2" that follow give the system's text as GDAL writes it.
"""
import collections
import math
import random
import re
import sys

from gridless import area_of, codes, horizontal, on_earth
from osgeo import gdal, osr
from pyproj import CRS

FORMS = {"esri": "WKT1_ESRI", "wkt1": "WKT1_GDAL", "wkt2": "WKT2_2019"}
ALWAYS = {2046, 2263, 3388, 3857, 3994, 4087, 4267, 4269, 4688, 4807, 4979, 5514, 5880, 6933, 7405, 8045, 8857,
          27572, 29871, 54009, 54030, 102100}


def reference(owner, code):
    system = osr.SpatialReference()
    system.SetFromUserInput("%s:%d" % (owner, code))
    system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return system


def places(area, chance):
    """The corners and the middle of the area of use, and two places by chance."""
    width = area.east - area.west + (360 if area.east < area.west else 0)
    parts = [(0, 0), (1, 0), (0, 1), (1, 1), (0.5, 0.5)] + [(chance.random(), chance.random()) for _ in range(2)]
    return [((area.west + x * width + 180) % 360 - 180, area.south + y * (area.north - area.south)) for x, y in parts]


def apart(one, other):
    east = (one[0] - other[0] + 180) % 360 - 180
    return 111e3 * math.hypot(east * math.cos(math.radians(one[1])), one[1] - other[1])


def figures(system, described, chance):
    """Leaves out a place from which PROJ does not find its own way back."""
    flat = system.Clone()
    flat.StripVertical()
    base = flat.CloneGeogCS()
    base.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    unit = math.degrees(base.GetAngularUnits())
    prime = described.prime_meridian
    meridian = math.degrees(prime.longitude * prime.unit_conversion_factor)
    try:
        forward, back, to_wgs84 = (osr.CoordinateTransformation(*pair) for pair in ((base, flat), (flat, base), (flat, WGS84)))
        for lon, lat in places(area_of(described), chance):
            x, y, _ = forward.TransformPoint(((lon - meridian + 180) % 360 - 180) / unit, lat / unit)
            east, north, _ = back.TransformPoint(x, y)
            shifted = to_wgs84.TransformPoint(x, y)[:2]
            if math.isfinite(east + shifted[0]) and apart((lon, lat), (east * unit + meridian, north * unit)) < 1000:
                yield "%.15g %.15g %.8f %.8f %.8f %.8f" % (x, y, lon, lat, *shifted)
    except (TypeError, ValueError):  # PROJ lacks the method.
        return


def sample(systems, chance):
    """One system of each method and kind of axes, a few more by chance, and those that are hard to get right."""
    kinds = collections.defaultdict(list)
    for owner, code, described, method in systems:
        kinds[method, tuple(axis.direction for axis in described.axis_info[:2])].append((owner != "EPSG", code))
    wanted = ALWAYS | {code for _, code, _, _ in chance.sample(systems, 20)}
    for alike in kinds.values():
        wanted.add(chance.choice([code for esri, code in alike if esri == min(alike)[0]]))
    return [system for system in systems if system[1] in wanted]


def described_systems():
    for owner, code, kind in codes():
        if kind not in ("vertical", "geocentric"):
            whole = CRS.from_authority(owner, code)
            described = horizontal(whole)
            if on_earth(described):
                yield owner, code, described, described.coordinate_operation.method_name if described.is_projected else "Geographic"


gdal.SetConfigOption("OSR_USE_NON_DEPRECATED", "NO")
gdal.PushErrorHandler("CPLQuietErrorHandler")
WGS84 = reference("EPSG", 4326)
chosen = list(described_systems())
if "--sample" in sys.argv:
    chosen = sample(chosen, random.Random(1))
print("# From PROJ %d.%d, by src/proj/sweep.py." % (osr.GetPROJVersionMajor(), osr.GetPROJVersionMinor()))
for owner, code, described, method in chosen:
    system = reference(owner, code)
    print("system", "%s:%d" % (owner, code), method, *figures(system, described, random.Random(code)), sep="\t")
    for form, name in FORMS.items():
        text = system.ExportToWkt(["FORMAT=" + name])
        if text:
            print(form, re.sub(r',(USAGE\[SCOPE.*?BBOX\[[^]]*\]\]|REMARK\["[^"]*"\])', "", text).replace("\n", " "), sep="\t")
