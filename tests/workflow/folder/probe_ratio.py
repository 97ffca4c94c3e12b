import os

import xarray as xr


def ratio(first: float, second: float):
    threads = f"{os.environ['NUMBA_NUM_THREADS']} {os.environ['OPENBLAS_NUM_THREADS']}"
    quotient = xr.Variable((), first / second, {"units": "1", "long_name": "first over second"})
    return xr.Dataset({"ratio": quotient}, attrs={"threads": threads})
