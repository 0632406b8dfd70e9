#!/usr/bin/python3
"""Makes the built-in register of coordinate systems from PROJ's database. The argument is its folder."""
import math
import re
import sys
from pathlib import Path

from gridless import DATABASE, area_of, codes, horizontal, middle, on_earth
from osgeo import osr
from pyproj import CRS, Geod, Transformer
from pyproj.exceptions import ProjError
from pyproj.transformer import TransformerGroup

GEOD = Geod(ellps="WGS84")
SECOND = math.radians(1 / 3600)

# Frames that follow the ITRF to 2 m or so, although PROJ has no shift for them; and Web Mercator's spheres.
LIKE_WGS84 = re.compile(
    r"World Geodetic System 1984|International Terrestrial Reference Frame|European Terrestrial Reference|IG[Sb]\d\d"
    r"|North American Datum of 1983 \(CSRS|NAD83 \((Continuously|Federal)|SIRGAS|China 2000|ETRF2000 Poland"
    r"|Reseau Geodesique Francais 1993|Japanese Geodetic Datum 2011|Australian Terrestrial Reference Frame"
    r"|Popular Visualisation Datum|D_WGS_1984_Major_Auxiliary_Sphere|D_ITRF|D_NAD_1983_CORS96"
    r"|D_NZGD_2000|D_RGF_1993"
)

# PROJ's name for no shift at all; and one for Kosovo that lies 1.6 km from all its neighbours.
UNUSED = re.compile(r"Ballpark|MGI 1901 to WGS 84 \(14\)")

# Numbers that map servers gave out as if they were EPSG's.
UNOFFICIAL = {
    18001: (4326, "lcc +lon_0=134 +lat_1=-18 +lat_2=-36"),
    41001: (4326, "merc"),
    42101: (4326, "lcc +lon_0=-95 +lat_1=49 +lat_2=77 +y_0=-8000000"),
    42102: (4269, "aea +lat_0=45 +lon_0=-126 +lat_1=50 +lat_2=58.5 +x_0=1000000"),
    42103: (4326, "lcc +lon_0=-100 +lat_1=33 +lat_2=45"),
    42104: (4269, "tmerc +lon_0=-73.5 +k=0.9999 +x_0=304800"),
    42105: (4326, "merc +lon_0=-96"),
    42301: (4267, "stere +lat_0=90 +lon_0=-98 +k=0.9996"),
    42302: (4301, "tmerc +lat_0=36 +lon_0=139.833333333333 +k=0.9999"),
    42303: (4269, "aea +lat_0=23 +lon_0=-96 +lat_1=29.5 +lat_2=45.5"),
    42304: (4269, "lcc +lat_0=49 +lon_0=-95 +lat_1=49 +lat_2=77"),
    42305: (4275, "lcc +lat_0=46.8 +lat_1=46.8 +k_0=0.99987742 +x_0=600000 +y_0=2200000 +pm=paris"),
    42306: (4269, "lcc +lat_0=44 +lon_0=-68.5 +lat_1=46 +lat_2=60"),
    42307: (4269, "lcc +lat_0=29d40 +lon_0=-100d20 +lat_1=31d53 +lat_2=30d7 +x_0=7e5 +y_0=3e6 +units=us-ft"),
    42308: (4267, "aea +lon_0=-120 +lat_1=34 +lat_2=40.5 +y_0=-4000000"),
    42309: (4269, "lcc +lon_0=-95 +lat_1=49 +lat_2=77"),
    42310: (4326, "merc"),
    42311: (4269, "lcc +lat_0=63.390675 +lon_0=-91.866667 +lat_1=49 +lat_2=77 +x_0=6200000 +y_0=3000000"),
    100002: (4269, "lcc +lat_0=29d40 +lon_0=-100d20 +lat_1=31d53 +lat_2=30d7 +x_0=2296583.333333 +y_0=9842500"),
}

# Files that GDAL writes in these differ from EPSG's definition by kilometres.
DISPUTED = {9311: "is defined on a sphere, but read on its ellipsoid, as PROJ 9.1 writes it"}


def bare(name):
    return re.sub("[^a-z0-9]", "", name.lower())


def datum_key(name):
    """As Register.datumKey."""
    return re.sub(r"19(\d\d)$", r"\1", re.sub("datum|ensemble", "", bare(re.sub("^D_", "", name))))


def figure(value, digits=13):
    return "%.*g" % (digits, value + 0.0)


def aliases(owner, code):
    query = "select alt_name, source from alias_name where table_name = 'geodetic_datum' and auth_name = ? and code = ?"
    return DATABASE.execute(query, (owner, code)).fetchall()


def helmert(pipeline):
    """The sum of a pipeline's steps as seven parameters of the position vector kind, or None."""
    total = [0.0] * 7
    for step in pipeline.split(" step "):
        terms = dict(term.partition("=")[::2] for term in step.split())
        if terms["proj"] in ("helmert", "molobadekas"):
            x, y, z, rx, ry, rz, s, px, py, pz = (
                float(terms.get(key, 0)) for key in "x y z rx ry rz s px py pz".split()
            )
            if terms.get("convention") == "coordinate_frame":
                rx, ry, rz = -rx, -ry, -rz
            x -= s * 1e-6 * px + (ry * pz - rz * py) * SECOND
            y -= s * 1e-6 * py + (rz * px - rx * pz) * SECOND
            z -= s * 1e-6 * pz + (rx * py - ry * px) * SECOND
            sign = -1 if "inv" in terms else 1
            total = [old + sign * new for old, new in zip(total, (x, y, z, rx, ry, rz, s))]
        elif terms["proj"] not in ("pipeline", "noop", "axisswap", "unitconvert", "longlat", "push", "pop", "cart"):
            return None
    return total


def shifts(system):
    """Each shift that PROJ would try, in its order: its figures, and how far it moves its own area."""
    unit = math.degrees(system.axis_info[0].unit_conversion_factor)
    try:
        candidates = TransformerGroup(system, 4326, always_xy=True).transformers
    except ProjError:  # Some ITRFs have a path through a missing grid, and need no shift.
        candidates = []
    for shift in candidates:
        seven = helmert(shift.definition)
        if seven and not UNUSED.search(shift.description) and shift.area_of_use:
            lon, lat = middle(shift.area_of_use)
            accuracy = shift.accuracy if shift.accuracy >= 0 else 999
            moved = GEOD.inv(lon, lat, *shift.transform(lon / unit, lat / unit))[2]
            yield (*shift.area_of_use.bounds, accuracy, *seven, "- offshore" in shift.area_of_use.name), moved


def standing(name, system):
    """Whether a datum is near WGS 84, and its shifts."""
    found = list(shifts(system))
    small = all(moved <= 5 for _, moved in found)
    modern = LIKE_WGS84.match(name)
    # PROJ may go by way of an old datum, which is worse than no shift; and the Pacific frames have drifted.
    if (modern and not small) or (not found and re.search("[PM]A11", name)):
        return "far", [(-180, -90, 180, 90, 5, *[0] * 8)]
    near = modern or (found and small and found[0][1] <= 2 and found[0][0][4] <= 4)
    return "near" if near else "far", [figures for figures, _ in found]


def datums():
    """By authority and code, each datum's line. Of those that share a name, the first is taken."""
    found = {}
    query = """select d.auth_name, d.code, d.name, c.auth_name, c.code, c.name from geodetic_datum d
        join geodetic_crs c on (c.datum_auth_name, c.datum_code) = (d.auth_name, d.code)
        where d.auth_name in ('EPSG', 'ESRI') and c.auth_name in ('EPSG', 'ESRI') and c.type like 'geographic%'
        order by d.deprecated, d.auth_name, d.code, c.deprecated, c.type, c.auth_name, c.code"""
    for owner, code, name, crs_owner, crs_code, crs_name in DATABASE.execute(query).fetchall():
        system = CRS.from_authority(crs_owner, crs_code)
        if on_earth(system):
            found.setdefault((owner, code), (name, system, {datum_key(name)}))[2].add(datum_key(crs_name))
    # EPSG's aliases are loose, as NAD83 for NAD83(HARN), and give way to any datum's own names.
    taken = set().union(*(keys for _, _, keys in found.values()))
    for number, (code, (name, system, keys)) in enumerate(found.items()):
        keys |= {datum_key(alias) for alias, source in aliases(*code) if source == "ESRI" or datum_key(alias) not in taken}
        near, rows = standing(name, system)
        yield code, [
            number,
            name.removesuffix(" ensemble"),
            figure(system.ellipsoid.semi_major_metre),
            figure(system.ellipsoid.inverse_flattening),
            near,
            " %s " % " ".join(sorted(keys - {""})),
            ",".join(" ".join(figure(value, 9) for value in row) for row in rows),
        ]


def datum_number(system):
    """Some of Esri's systems only name their datum."""
    query = "select datum_auth_name, datum_code from geodetic_crs where auth_name = ? and code = ?"
    code = DATABASE.execute(query, system.geodetic_crs.to_authority() or ("", "")).fetchone()
    key, a = " %s " % datum_key(system.datum.name), figure(system.ellipsoid.semi_major_metre)
    return (all_datums.get(code) or next(row for row in all_datums.values() if key in row[5] and row[2] == a))[0]


def caveat(owner, code, system):
    """GDAL takes a deprecated code for its successor, which may lie elsewhere."""
    taken = osr.SpatialReference()
    taken.SetFromUserInput("%s:%d" % (owner, code))
    successor = "%s:%s" % (taken.GetAuthorityName(None), taken.GetAuthorityCode(None))
    if successor == "%s:%d" % (owner, code):
        return DISPUTED.get(code, "")
    area = area_of(system)
    lon, lat = middle(area)
    try:
        forward = Transformer.from_crs(4326, system, always_xy=True)
        back = Transformer.from_crs(successor, 4326, always_xy=True)
        places = [(lon, lat), ((lon + area.west) / 2 if lon > area.west else lon, (lat + area.south) / 2)]
        if all(GEOD.inv(*place, *back.transform(*forward.transform(*place)))[2] < 0.5 for place in places):
            return ""
    except ProjError:
        pass
    return "is deprecated, and some programs read it as %s, which differs" % successor


def in_metres_or_degrees(parameter):
    value = parameter.value * parameter.unit_conversion_factor
    return math.degrees(value) if parameter.unit_category == "angular" else value


def line(system, datum, methods, warning=""):
    meridian = system.prime_meridian
    unit = system.axis_info[0].unit_conversion_factor
    axes = "".join(axis.direction[0] for axis in system.axis_info[:2])
    axes = "" if axes in ("en", "ne", "nn", "ss") else axes
    conversion = ""
    if system.is_projected:
        operation = system.coordinate_operation
        method = (operation.method_name, *(parameter.name for parameter in operation.params))
        values = (figure(in_metres_or_degrees(parameter)) for parameter in operation.params)
        conversion = " ".join((str(methods.setdefault(method, len(methods))), *values))
    # A .prj has no axes and no caveat, so such a system is known by its name.
    return [
        datum,
        figure(math.degrees(meridian.longitude * meridian.unit_conversion_factor)),
        figure(unit if system.is_projected else math.degrees(unit)),
        axes,
        conversion,
        warning,
        bare(system.name) if axes or warning in DISPUTED.values() else "",
    ]


def systems(methods):
    for owner, code, kind in codes():
        if kind in ("vertical", "geocentric"):
            yield [code, kind]
            continue
        system = horizontal(CRS.from_authority(owner, code))
        if on_earth(system):
            yield [code, *line(system, datum_number(system), methods, caveat(owner, code, system))]
    for code, (base, projection) in UNOFFICIAL.items():
        base = CRS.from_epsg(base)
        earth = "+a=%r +b=%r" % (base.ellipsoid.semi_major_metre, base.ellipsoid.semi_minor_metre)
        yield [code, *line(CRS("+proj=%s %s" % (projection, earth)), datum_number(base), methods)]
    # NAD83 in seconds of arc, which is unofficial too.
    yield [100001, datum_number(CRS.from_epsg(4269)), 0, figure(1 / 3600)]


def write(name, heading, rows):
    text = "".join("|".join(map(str, row)).rstrip("|") + "\n" for row in rows)
    credit = "# From the EPSG Dataset %s of IOGP, and Esri's codes, by src/proj/extract.py.\n" % version
    Path(sys.argv[1], name).write_text(credit + "# " + heading + "\n" + text, encoding="utf-8")


(version,) = DATABASE.execute("select value from metadata where key = 'EPSG.VERSION'").fetchone()
all_datums = dict(datums())
all_methods = {}
write(
    "datums.txt",
    "number|name|a|1/f|near WGS 84|keys|shifts: west south east north accuracy x y z rx ry rz ppm offshore",
    all_datums.values(),
)
write(
    "systems.txt",
    "code|datum|prime meridian|unit|axes|method and parameters|caveat|key",
    systems(all_methods),
)
write("methods.txt", "number|name|parameters", ((number, *method) for method, number in all_methods.items()))
