"""Prints crs-ranges.txt from PROJ's copy of the EPSG dataset. Needs Debian's libproj25 and proj-data."""
import ctypes
import ctypes.util
import math
import sqlite3

proj = ctypes.CDLL(ctypes.util.find_library("proj"))
proj.proj_create.restype = ctypes.c_void_p
proj.proj_as_proj_string.restype = ctypes.c_char_p
proj.proj_log_level(None, 0)
database = sqlite3.connect("file:/usr/share/proj/proj.db?mode=ro", uri=True)

SYSTEMS = """
    select code, code from projected_crs where auth_name = 'EPSG'
    union all
    select code, horiz_crs_code from compound_crs
    where auth_name = 'EPSG' and horiz_crs_code in (select code from projected_crs where auth_name = 'EPSG')"""
AREA = """
    select west_lon, south_lat, east_lon, north_lat
    from usage u join extent e on e.auth_name = u.extent_auth_name and e.code = u.extent_code
    where object_table_name = 'projected_crs' and object_auth_name = 'EPSG' and object_code = ? and west_lon is not null"""


def create(text):
    return ctypes.c_void_p(proj.proj_create(None, text))


def kilometres(code):
    definition = proj.proj_as_proj_string(None, create(f"EPSG:{code}".encode()), 1, None)
    if not definition or b"+units=m " not in definition:
        return None
    projection = create(b" ".join(word for word in definition.split() if not word.startswith((b"+type", b"+towgs84", b"+nadgrids"))))
    eastings, northings = [], []
    for west, south, east, north in database.execute(AREA, [code]):
        width = east - west if east > west else east - west + 360
        x = (ctypes.c_double * 81)(*(math.radians(west + width * (i % 9) / 8) for i in range(81)))
        y = (ctypes.c_double * 81)(*(math.radians(south + (north - south) * (i // 9) / 8) for i in range(81)))
        step, count, none = ctypes.c_size_t(8), ctypes.c_size_t(81), ctypes.c_size_t(0)
        proj.proj_trans_generic(projection, 1, x, step, count, y, step, count, None, none, none, None, none, none)
        eastings += [value / 1000 for value in x if math.isfinite(value)]
        northings += [value / 1000 for value in y if math.isfinite(value)]
    return eastings and [math.floor(min(eastings)), math.floor(min(northings)), math.ceil(max(eastings)), math.ceil(max(northings))]


version = database.execute("select value from metadata where key = 'EPSG.VERSION'").fetchone()[0]
print(f"Each projected CRS in metres: its code, then west, south, east and north in km. "
      f"From IOGP's EPSG dataset {version}, by crs-ranges.py.")
for system, horizontal in sorted(database.execute(SYSTEMS).fetchall()):
    if bounds := kilometres(horizontal):
        print(system, *bounds)
