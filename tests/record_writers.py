"""Writes accelerations in gal as each agency lays them out. Every station and earthquake here is made up."""

import numpy as np

G = 980.665


def wave(count=400, dt=0.01, peak=300.0, shift=0.0):
    """Two sines under a window, in gal, to two decimals."""
    time = dt * np.arange(count)
    sines = np.sin(9 * time + shift) + 0.5 * np.sin(31 * time + 1 + 2 * shift)
    shape = (0.02 + np.sin(np.pi * np.arange(count) / count) ** 2) * sines
    return (peak * shape / np.abs(shape).max()).round(2)


def wrapped(values, across, form):
    cells = [form(value) if callable(form) else format(value, form) for value in values]
    return ["".join(cells[start : start + across]) for start in range(0, len(cells), across)]


def text(lines):
    return "\n".join(lines) + "\n"


def peer(gal, dt, size="NPTS= {n:6d}, DT= {dt:.4f} SEC", what="ACCELERATION TIME SERIES IN UNITS OF G"):
    header = ["PEER NGA STRONG MOTION DATABASE RECORD", "Made up, 1/1/2000, Nowhere, 090", what]
    return text([*header, size.format(n=len(gal), dt=dt), *wrapped(gal / G, 5, "15.7E")])


def knet(gal, dt, direction="N-S", memo="made up"):
    counts = (gal * 8223790 / 7845).round().astype(int) + 4200
    fields = {
        "Origin Time": "2000/01/01 00:00:00",
        "Lat.": "35.000",
        "Long.": "135.000",
        "Depth. (km)": "10",
        "Mag.": "7.0",
        "Station Code": "XXX000",
        "Station Lat.": "35.1000",
        "Station Long.": "135.1000",
        "Station Height(m)": "10",
        "Record Time": "2000/01/01 00:00:15",
        "Sampling Freq(Hz)": f"{1 / dt:g}Hz",
        "Duration Time(s)": f"{len(gal) * dt:.10g}",
        "Dir.": direction,
        "Scale Factor": "7845(gal)/8223790",
        "Max. Acc. (gal)": f"{np.abs(gal - gal.mean()).max():.3f}",
        "Last Correction": "2000/01/01 00:00:00",
        "Memo.": memo,
    }
    return text([*(f"{key:<18}{value}" for key, value in fields.items()), *wrapped(counts, 8, "{:8d} ".format)])


def knet_csv(gal, dt):
    header = (
        "#K-NET CSV|#Event|#OriginTime,Latitude,Longitude,Depth(km),Magnitude|#2000/01/01 00:00:00,35.0,135.0,10,7.0"
    )
    header += f"|#Record|#SamplingFrequency(Hz)|#{1 / dt:g}|#DurationTime(s)|#{len(gal) * dt:.10g}|#Offset"
    header += "|#N-S(gal),E-W(gal),U-D(gal)|#5.00,0.00,0.00|#Time,RelativeTime(s),N-S(gal),E-W(gal),U-D(gal)"
    rows = [
        f"2000/01/01 00:{i * dt // 60:02.0f}:{i * dt % 60:06.3f},{i * dt:.3f},{a + 5:.2f},{-a / 2:.2f},{a / 4:.2f}"
        for i, a in enumerate(gal)
    ]
    return text([*header.split("|"), *rows])


def jma(gal, dt):
    header = ["SITE CODE= XXX架空の観測点,35.0,135.0, 10,7.0", " LAT.=   35.1000", " LON.=  135.1000"]
    header += [
        f" SAMPLING RATE= {1 / dt:g}Hz",
        " UNIT  = gal(cm/s/s)",
        "INITIAL TIME = 2000 01 01 00 00 00",
        " NS,EW,UD",
    ]
    return text([*header, *(f"{a:.3f},{-a / 2:.3f},{a / 4:.3f}" for a in gal)])


def csmip(gal, dt, old=False):
    """Two channels, of which the second is half the first. The new style fills its fields, so that numbers touch."""
    lines = []
    for number, name, values in ((1, " 90 Deg", gal), (2, " Up", gal / 2)):
        lines += [f"Corrected accelerogram   00000-MADE-UP   Chan  {number}: {name}   from", f"Chan  {number}: {name}"]
        lines += ["    1  100    1    3    3  100 -999    3    1    0 -999 4310    050660   41    0"]
        for quantity, unit, series in (("accel", "cm/sec2", values), ("veloc", "cm/sec", values[::-1] / 9)):
            ending = f".  (units: {unit.replace('2', '/sec')})" if old else f", in {unit}. (8f10.6)"
            lines += [f"{len(gal):6d} points of {quantity} data equally spaced at {dt:6.3f} sec{ending}"]
            lines += wrapped(series, 8, "10.3f" if old else lambda value: f"{value:10.6f}"[:10])
        lines += [f"/&  ----------  End of data for channel  {number}  ----------"]
    return text(lines).upper() if old else text(lines)


def csmip_v1(gal, dt):
    header = ["Uncorrected Accelerogram Data      Processed: made up", "Chan  1: 360 Deg"]
    header += [f"{len(gal):6d} Accelerogram points at {1 / dt:g} pts/sec in units of g .      Format: (8f9.6)"]
    return text([*header, *wrapped(gal / G, 8, "9.6f"), "/&  ----------  End of Data for Station Channel   1"])


def cosmos(gal, dt, counts=False, what="acceleration"):
    reals = np.full(100, -999.0)
    reals[[21, 33, 41, 46, 61]] = 0.5, dt if counts else dt / 2, 1.25, 2.0, 1000 * dt
    lines = [f"{'Raw acceleration counts' if counts else f'Corrected {what}':<26}(Format v01.20 with 13 text lines)"]
    lines += [*["Made up"] * 7, "Sta Chan   1: 90 Deg (Rcrdr Chan  1) Location:nowhere", *["Made up"] * 4]
    lines += [" 100 Integer-header values follow on  10 lines, Format= (10I8)", *wrapped([-999] * 100, 10, "8d")]
    lines += [" 100 Real-header values follow on  17 lines, Format= (6F13.6)", *wrapped(reals, 6, "13.6f")]
    lines += ['   1 Comment line(s) follow, each starting with a "|":', "| not a real record"]
    if counts:
        lines += [f"{len(gal):8d} raw accel.   pts, approx    4 secs, units= counts(50),Format=(1I8)"]
        lines += wrapped((gal / G * 1.25 * 2.0 / 0.5e-6).round().astype(int) - 1600, 1, "8d")
    else:
        lines += [f"{len(gal):8d} {what} pts, approx    4 secs, units=cm/sec2(04),Format=(8F10.5)"]
        lines += wrapped(gal, 8, "10.5f")
    return text([*lines, "End-of-data for Chan  1"])


def smc(gal, dt, title="2 CORRECTED ACCELEROGRAM"):
    integers, reals = np.full(48, -32768), np.full(50, 1.7e38)
    integers[[15, 16]], reals[1] = (1, len(gal)), 1 / dt if dt else 1.7e38
    lines = [title, "*", "XXX0A", "     2000   1   1    0000 Made up", "*", "station = Nowhere   component=    360"]
    lines += [*"*****", *wrapped(integers, 8, "10d"), *wrapped(reals, 5, "15.7E"), "|not a real record"]
    return text([*lines, *wrapped(gal, 8, lambda a: f"{a:11.4E}".replace("E+0", "E+").replace("E-0", "E-"))])


def esm(gal, dt, kind="ACCELERATION", unit="cm/s^2"):
    header = ["EVENT_NAME: MADE UP", "MAGNITUDE_W: ", f"SAMPLING_INTERVAL_S: {dt:.6f}", f"NDATA: {len(gal)}"]
    header += ["STREAM: HNE", f"UNITS: {unit}", "HEADER_FORMAT: DYNA 1.2", f"DATA_TYPE: {kind}", "USER5: "]
    return text([*header, *wrapped(gal, 1, ".6f")])


def volume_one(gal, dt, times=None, title="UNCORRECTED ACCELEROGRAM DATA              PROCESSED: MADE UP"):
    """Pairs of time and g/10, in two channels of which the second is half the first."""
    times = dt * np.arange(len(gal)) if times is None else times
    lines = []
    for number, name, values in ((1, "EW", gal), (2, "NS", gal / 2)):
        lines += [title, "MADE UP", f"CHAN  {number}: {name}       (STA CHN:  {number})"]
        lines += ["INSTR PERIOD = 0.0391 SEC,  DAMPING =0.7000,  SENSITIVITY =1.250 VDC/G"]
        lines += [f"NO. OF POINTS = {len(gal):6d}  RECORD LENGTH = {len(gal) * dt:.3f} SEC"]
        lines += ["UNITS OF UNCOR ACCEL ARE SEC AND G/10.     MAX  = -0.051 G, AT   3.910 SEC"]
        lines += [*wrapped([1] * 100, 16, "5d"), *wrapped([0.1] * 50, 8, "10.3f")]
        lines += wrapped(np.c_[times, 10 * values / G].ravel(), 10, "10.6f")
        lines += [f"/&  ----------  END OF DATA FOR CHANNEL {number}  ----------"]
    return text(lines)


def bhrc(gal, dt):
    lines = []
    for name, values in (("L1", gal), ("V2", gal / 2)):
        lines += ["* VOL1DS FILE:  0000/01", "Inst Type = made up", f"COMP {name}"]
        lines += [f"NO. OF POINTS = {len(gal):6d}      DURATION = {len(gal) * dt:7.3f}", "UNITS ARE SECONDS AND G/10"]
        lines += [*wrapped([0] * 88, 14, "5d"), *wrapped([0.1] * 6 + [1 / dt] + [0] * 31, 6, "13.6E")]
        lines += [*wrapped(10 * values / G, 10, "14.6E"), "/&"]
    return text(lines)


def usc(gal, dt):
    lines = ["CORRECTED ACCELEROGRAM  MADE UP COMP N08W   FILE   0  CORRESPONDING T", "COMP N08W      9"]
    lines += ["FILE     0 OF UNCORRECTED ACCELEROGRAM DATA OF VOLUME I:"]
    lines += [
        "NO. OF POINTS =   8820      DURATION =  37.714 SEC",
        "UNITS ARE SEC AND G/10",
        *wrapped([1] * 100, 16, "5d"),
    ]
    for quantity, unit, values in (("ACC", "CM/SEC/SEC", gal), ("VEL", "CM/SEC", gal / 9), ("DIS", "CM", gal / 80)):
        lines += [f"{len(gal):6d} POINTS OF {quantity} DATA EQUALLY SPACED AT {dt:6.3f} SEC.  IN UNITS {unit}"]
        lines += wrapped(values, 8, "10.3f")
    return text(lines)


def geonet(gal, dt, corrected=True):
    """In mm/s2. A corrected file goes on with velocities and displacements."""
    count = len(gal)
    integers = np.zeros(40, int)
    integers[[30, 33]] = count
    integers[34:36] = count * corrected
    reals = np.zeros(60)
    reals[24:26] = dt
    step = f"Instrument corrected data at {dt:.3f} sec intervals"
    raw_step = f"Raw readings in units of 1.00 mm/s/s  at intervals of {dt:.3f} s"
    lines = []
    for name, values in (("S16W", 10 * gal), ("Up", 5 * gal)):
        lines += [f"{'C' if corrected else 'Unc'}orrected accelerogram MADE_UP GNS Science", "6 km south of Nowhere"]
        lines += [f"Number of points {count:5d}    Duration {count * dt:6.2f} sec", step if corrected else raw_step]
        lines += [f"Component {name}  Accelerometer Axis", f"Acceleration:  peak {np.abs(values).max():8.1f} mm/s/s"]
        lines += ["Velocity record unevaluated", "Displacement record unevaluated"]
        lines += [*wrapped(integers, 10, "8d"), *wrapped(reals, 10, "8.4f"), *wrapped(values, 10, "8.1f")]
        if corrected:
            lines += [*wrapped(values / 9, 10, "8.2f"), *wrapped(values / 80, 10, "8.3f")]
    return text(lines)


def asa(gal, dt):
    entries = {
        "NUMERO DE CANALES": "2",
        "ORIENTACION C1-C6 (rumbo;orientacion)": "/V/N00E",
        "ORIENTACION C7-C12 (rumbo;orientacion)": "",
        "VEL. DE MUESTREO, C1-C6 (muestras/s)": f"/{1 / dt:g}/{1 / dt:g}",
        "INTERVALO DE MUESTREO, C1-C6 (s)": f"/{dt}/{dt}",
        "NUM. TOTAL DE MUESTRAS, C1-C6": f"/{len(gal)}/{len(gal)}",
        "ACEL. MAX.(Gal), C1-C6": f"/{np.abs(gal).max() / 2:.2f}/{np.abs(gal).max():.2f}",
        "UNIDADES DE LOS DATOS": "Gal (cm/s/s)",
        "FACTOR DE DECIMACION": "1",
        "FORMATO DATOS (FORTRAN,10 campos/dato)": "2F10.3",
    }
    lines = ["MADE UP", "ARCHIVO ESTANDAR DE ACELERACION:", *(f"{key:<39}: {value}" for key, value in entries.items())]
    lines += [
        "DATOS DE ACELERACION:",
        "---------+" * 8,
        "   CANAL-1   CANAL-2",
        "         V      N00E",
        "---------+" * 8,
    ]
    return text([*lines, *(f"{a / 2:10.3f}{a:10.3f}" for a in gal)])


def cwb(gal, dt):
    lines = ["#Earthquake Information", "#StationName: Made up", f"#RecordLength(sec): {len(gal) * dt:.10g}"]
    lines += [f"#SampleRate(Hz): {1 / dt:g}", "#AmplitudeUnit:  gal. DCoffset(corr)"]
    lines += [
        f"#AmplitudeMAX. N: {gal.max():8.3f}~{gal.min():9.3f}",
        "#DataSequence: Time U(+); N(+); E(+)",
        "#Data: 4F10.3",
    ]
    return text([*lines, *(f"{i * dt:10.3f}{a / 4:10.3f}{a:10.3f}{-a / 2:10.3f}" for i, a in enumerate(gal))])


def itaca(gal, dt):
    """The short header of ITACA's first version. Its later files are those of `esm`."""
    lines = ["Event Date & Time             : 2000-01-01 00:00:00", "Station Code / Name           : XXX / Made up"]
    lines += ["Orientation                   : NS", "Filter Cut-off Frequency (Hz) : 0.10 - 30.00"]
    lines += [f"Time Increment (s)            : {dt}", f"Number of Data                : {len(gal)}"]
    lines += [f"PGA (m/s/s)                   : {np.abs(gal).max() / 100:.7E}", "Acceleration time series in m/s/s"]
    return text([*lines, *wrapped(gal / 100, 5, "14.7E")])


def fortran(gal, dt):
    return text([f"MADE-UP WAVE  DT={dt:g}  N={len(gal)}  UNIT=GAL  (10F7.2)", *wrapped(gal, 10, "7.2f")])


def table(gal, dt, heading="time (s),acc (gal)", row="{t:.3f},{a:.2f}", start=0.0):
    rows = (row.format(i=i + 1, t=start + i * dt, ms=1000 * i * dt, a=a, b=-a / 2) for i, a in enumerate(gal))
    return text([heading, *rows] if heading else rows)


# By the name of its file in tests/data/records: the writer, the format's name, the channel, and whether the reader
# takes the mean off.
FORMATS = {
    "peer.AT2": (peer, "peer-at2", None, False),
    "knet.NS": (knet, "knet", None, True),
    "knet.csv": (knet_csv, "knet-csv", "NS", True),
    "jma.csv": (jma, "jma-csv", "NS", False),
    "csmip.V2": (csmip, "csmip-v2", "1", False),
    "csmip-old.V2": (lambda gal, dt: csmip(gal, dt, old=True), "csmip-v2", "90", False),
    "csmip.V1": (csmip_v1, "csmip-v1", None, False),
    "cosmos.V2c": (cosmos, "cosmos", None, False),
    "cosmos.V0c": (lambda gal, dt: cosmos(gal, dt, counts=True), "cosmos", None, True),
    "usc.s0a": (usc, "csmip-v2", None, False),
    "renadic.v1": (volume_one, "volume-1", "EW", False),
    "bhrc.V1": (bhrc, "bhrc", "L1", False),
    "geonet.V2A": (geonet, "geonet", "S16W", False),
    "geonet.V1A": (lambda gal, dt: geonet(gal, dt, corrected=False), "geonet", "1", False),
    "unam.asa": (asa, "asa", "N00E", False),
    "cwb.dat": (cwb, "cwb", "N", False),
    "itaca.txt": (itaca, "fixed-width", None, False),
    "usgs.smc": (smc, "smc", None, False),
    "esm.ASC": (esm, "esm", None, False),
    "fortran.dat": (fortran, "fixed-width", None, False),
    "table.csv": (table, "text", None, False),
}
