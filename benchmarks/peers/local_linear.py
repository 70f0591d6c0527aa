"""Local linear models with scikit-learn, as NetworkRun fits them: 100 lags of three series, and 93 recursive steps.

Takes the file that NetworkRun wrote and its number of wells. Prints the seconds, and the mean of the last forecasts.
"""

import os

os.environ["OPENBLAS_NUM_THREADS"] = "1"  # Each core gets a process instead, which is faster.

import multiprocessing
import sys
import time

import numpy as np
from sklearn.linear_model import LinearRegression

LAGS, LEAD = 100, 93
WELLS = np.fromfile(sys.argv[1], dtype=">f8").astype(float).reshape(int(sys.argv[2]), 3, -1)
DAYS = np.datetime64("2015-01-01") + np.arange(WELLS.shape[2] + LEAD)
DATES = np.array([str(day)[5:] for day in DAYS])
SAME_DATE = [np.flatnonzero(DATES[:-LEAD] == date) for date in DATES[-LEAD:]]


def forecast(index):
    series = WELLS[index]
    windows = np.lib.stride_tricks.sliding_window_view(series, LAGS, axis=1)[:, :-1]
    model = LinearRegression().fit(np.hstack(list(windows)), series[0, LAGS:])
    recent = series[:, -LAGS:]
    for earlier in SAME_DATE:
        coming = series[:, earlier].mean(axis=1)
        coming[0] = model.predict(recent.reshape(1, -1))[0]
        recent = np.column_stack([recent[:, 1:], coming])
    return recent[0, -1]


if __name__ == "__main__":
    start = time.perf_counter()
    with multiprocessing.get_context("fork").Pool() as pool:
        last = pool.map(forecast, range(len(WELLS)))
    print(time.perf_counter() - start, np.mean(last))
