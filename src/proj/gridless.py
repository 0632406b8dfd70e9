"""Imported before PROJ is, so that it finds its database and none of its grids."""
import os
import shutil
import sqlite3
import tempfile
import types
import warnings

FOLDER = tempfile.TemporaryDirectory()
DATABASE = sqlite3.connect(shutil.copy("/usr/share/proj/proj.db", FOLDER.name))
os.environ.update(PROJ_DATA=FOLDER.name, PROJ_LIB=FOLDER.name, PROJ_NETWORK="OFF")
warnings.simplefilter("ignore")


def codes():
    """Every system's authority, code and type. Where Esri has the same number, it is EPSG's."""
    rows = DATABASE.execute(
        "select auth_name, code, type from crs_view where auth_name in ('EPSG', 'ESRI') order by auth_name desc"
    )
    return sorted({int(code): (owner, int(code), kind) for owner, code, kind in rows}.values(), key=lambda row: row[1])


def horizontal(system):
    return system.sub_crs_list[0] if system.is_compound else system


def on_earth(system):
    return 6.3e6 < system.ellipsoid.semi_major_metre < 6.4e6


def middle(area):
    east = area.east + (360 if area.east < area.west else 0)
    return ((area.west + east) / 2 + 180) % 360 - 180, (area.south + area.north) / 2


def area_of(system):
    """Some deprecated systems have none, and get one on their central meridian."""
    if system.area_of_use and system.area_of_use.west > -1000:
        return system.area_of_use
    given = system.coordinate_operation.params if system.is_projected else []
    lon = next((parameter.value for parameter in given if parameter.name.startswith("Longitude")), 0)
    return types.SimpleNamespace(west=lon - 1, south=1, east=lon + 1, north=3)
