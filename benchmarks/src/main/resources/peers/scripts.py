"""The problems in races/, solved as a skilled user of NumPy and SciPy would.

    scripts.py NAME N EFFORT    solves, and writes the frames to frames.csv
    scripts.py NAME ERROR       finds the cheapest N and EFFORT for that error, and writes the solution to truth.txt

A solver takes a number of points and an effort, where each unit of effort halves the time steps. It returns the
frames, and a function that evaluates the last of them on a grid. Each imports only what it needs.
"""

import sys
import time

import numpy as np

FRAMES = 10


def etdrk4(linear, nonlinear, v, end, steps):
    """The method of Cox and Matthews (2002), with its coefficients by means over a circle."""
    each = max(1, round(steps / FRAMES))
    h = end / FRAMES / each
    z = h * linear[..., None] + np.exp(2j * np.pi * (np.arange(16) + 0.5) / 16)
    e = np.exp(z)

    def mean(values):
        return h * (values.mean(-1) if np.iscomplexobj(linear) else values.mean(-1).real)

    half, whole, q = np.exp(h * linear / 2), np.exp(h * linear), mean((np.exp(z / 2) - 1) / z)
    first = mean((e * (4 - 3 * z + z * z) - 4 - z) / z**3)
    middle = mean(2 * (e * (z - 2) + 2 + z) / z**3)
    last = mean((e * (4 - z) - 4 - 3 * z - z * z) / z**3)
    frames = [v]
    for _ in range(FRAMES):
        for _ in range(each):
            nv, decayed = nonlinear(v), half * v
            a = decayed + q * nv
            na = nonlinear(a)
            nb = nonlinear(decayed + q * na)
            v = whole * v + first * nv + middle * (na + nb) + last * nonlinear(half * a + q * (2 * nb - nv))
        frames.append(v)
    return frames


def ring(n, low, high):
    """The points, the wavenumbers of a full transform, and the matrix that interpolates at other places."""
    k = 2 * np.pi * np.fft.fftfreq(n, (high - low) / n)

    def interpolation(places):
        return (np.exp(1j * np.outer(places - low, k)) @ np.fft.fft(np.eye(n)) / n).real

    return low + (high - low) * np.arange(n) / n, k, interpolation


def gray_scott(linear, feed, forward, inverse, start, end, steps):
    def nonlinear(spectra):
        u, v = inverse(spectra)
        product = forward(u * v * v)
        rates = np.stack([-product, product])
        rates.flat[0] += feed * u.size
        return rates

    return [inverse(v) for v in etdrk4(linear, nonlinear, forward(start), end, steps)]


def pulses(n, effort):
    x, k, at = ring(n, -50, 50)
    k2, bump = k[: n // 2 + 1] ** 2, np.cos(np.pi * x / 100) ** 100
    linear, start = np.stack([-k2 - 0.02, -0.01 * k2 - 0.0862]), np.stack([1 - bump / 2, bump / 4])
    frames = gray_scott(linear, 0.02, np.fft.rfft, np.fft.irfft, start, 8000, 4000 * 2**effort)
    return frames, lambda places: frames[-1] @ at(places).T


def spots(n, effort):
    x, k, at = ring(n, -50, 50)
    k2 = k[:, None] ** 2 + k[: n // 2 + 1] ** 2
    bump = np.exp(-((x - 12) ** 2) / 60 - (x[:, None] - 5) ** 2 / 30) / 2
    linear, start = np.stack([-k2 - 0.03, -k2 / 2 - 0.092]), np.stack([1 - bump, bump])
    frames = gray_scott(linear, 0.03, np.fft.rfft2, np.fft.irfft2, start, 1000, 100 * 2**effort)
    return frames, lambda places: at(places) @ frames[-1] @ at(places).T


def kdv(n, effort):
    x, k, at = ring(n, -np.pi, np.pi)
    k = np.append(k[: n // 2], 0)
    u, slope = 1875 / np.cosh(12.5 * (x + 2)) ** 2 + 768 / np.cosh(8 * (x + 1)) ** 2, -0.5j * k
    spectra = etdrk4(1j * k**3, lambda v: slope * np.fft.rfft(np.fft.irfft(v) ** 2), np.fft.rfft(u), 0.006, 400 * 2**effort)
    frames = [np.fft.irfft(v) for v in spectra]
    return frames, lambda places: at(places) @ frames[-1]


def nls(n, effort):
    x, k, at = ring(n, -np.pi, np.pi)

    def nonlinear(v):
        u = np.fft.ifft(v)
        return 1j * np.fft.fft((u.real**2 + u.imag**2) * u)

    spectra = etdrk4(-0.5j * k * k, nonlinear, np.fft.fft(1 - 1j / np.cosh(x)), 10, 100 * 2**effort)
    frames = [np.stack([u.real, u.imag]) for u in map(np.fft.ifft, spectra)]
    return frames, lambda places: frames[-1] @ at(places).T


def lsoda(rates, start, end, band, effort):
    """SciPy's fastest stiff solver for a banded Jacobian."""
    from scipy.integrate import odeint

    tolerance = 1e-3 / 16**effort
    return odeint(rates, start, np.linspace(0, end, FRAMES + 1), ml=band, mu=band, rtol=tolerance, atol=tolerance / 10, mxstep=10**6)


def spline(x, values, places, axis=0):
    from scipy.interpolate import CubicSpline

    return CubicSpline(x, values, axis=axis)(places)


def epidemic(n, effort):
    x = (np.arange(n) + 0.5) / n
    infection, diffusion = (3 + 0.1 * np.sin(2 * np.pi * x)) * (x + 1), np.array([0.5, 0.1]) * n * n
    flux = np.zeros((n + 1, 2))

    def rates(y, t):
        y = y.reshape(n, 2)
        flux[1:-1] = y[1:] - y[:-1]
        result = diffusion * (flux[1:] - flux[:-1])
        s, i = y.T
        new = (infection * s / (s + i) - x - 1) * i
        result[:, 0] -= new
        result[:, 1] += new
        return result.ravel()

    start = np.stack([0.9 + 0.1 * np.sin(2 * np.pi * x), 0.1 + 0.1 * np.cos(2 * np.pi * x)], 1)
    frames = lsoda(rates, start.ravel(), 10, 2, effort)
    return frames, lambda places: spline(x, frames[-1].reshape(n, 2), places).T[::-1]  # I, then S


def burgers(n, effort):
    x, result = np.linspace(0, 1, n + 1), np.zeros(n + 1)

    def rates(u, t):
        flux = 0.01 * n * n * (u[1:] - u[:-1]) - n / 8 * (u[1:] + u[:-1]) ** 2
        result[1:-1] = flux[1:] - flux[:-1]
        return result

    frames = lsoda(rates, np.sin(2 * np.pi * x) + np.sin(np.pi * x) / 2, 1, 1, effort)
    return frames, lambda places: spline(x, frames[-1], places)


def wall(n, effort):
    """Finite volumes about nodes, with one on each interface."""
    edges, each = [0, 0.015, 0.215, 0.28, 0.3], n // 4
    x = np.interp(np.arange(4 * each + 1) / each, range(5), edges)
    conductance = np.repeat([0.4, 0.72, 0.04, 0.9], each) / np.diff(x)
    capacity = np.convolve(np.repeat([1e6, 1.5e6, 5e4, 1.7e6], each) * np.diff(x), [0.5, 0.5])
    flux = np.zeros(len(x) + 1)

    def rates(u, t):
        flux[1:-1] = conductance * (u[1:] - u[:-1])
        flux[0], flux[-1] = 8 * (u[0] - 20), 25 * (2 - 7 * np.cos(2 * np.pi * t / 86400) - u[-1])
        return (flux[1:] - flux[:-1]) / capacity

    frames = lsoda(rates, np.full(len(x), 10.0), 259200, 1, effort)

    def evaluate(places):
        layers = [slice(k * each, (k + 1) * each + 1) for k in range(4)]
        return np.choose(np.searchsorted(edges, places) - 1, [spline(x[k], frames[-1][k], places) for k in layers])

    return frames, evaluate


def laminate(n, effort):
    """Leapfrog steps, with n nodes in each period."""
    x = np.arange(256 * n + 1) / n
    each = int(np.ceil(100 * n * np.sqrt(10) * 2**effort))
    stiffness = np.tile(np.repeat([1.0, 10.0], n // 2), 256) * (100 / each * n) ** 2
    u, flux = np.zeros(len(x)), np.zeros(len(x))

    def force():
        np.multiply(stiffness, u[1:] - u[:-1], out=flux[1:])
        flux[0] = flux[-1]
        return flux[1:] - flux[:-1]

    change, frames = 100 / each * (x[:-1] - 128) * np.exp(-(((x[:-1] - 128) / 6) ** 2)), [u.copy()]
    for _ in range(FRAMES):
        for _ in range(each):
            u[:-1] += change
            u[-1] = u[0]
            change += force()
        frames.append(u.copy())
    return frames, lambda places: np.interp(places, x, u)


def plate(n, effort):
    """Centred differences of the Kirchhoff potential u + u^3/3, by BDF with the exact sparse Jacobian."""
    from scipy import sparse
    from scipy.integrate import solve_ivp

    x = np.linspace(0, 1, n + 1)
    inner, line = x[1:-1], sparse.diags([1, -2, 1], [-1, 0, 1], (n - 1, n - 1)) * n * n
    laplacian = sparse.kronsum(line, line, "csr")
    source = 40 * np.exp(-20 * ((inner - 0.4) ** 2 + (inner[:, None] - 0.6) ** 2)).ravel()
    tolerance = 1e-3 / 16**effort
    frames = solve_ivp(
        lambda t, u: laplacian @ (u + u**3 / 3) + source * np.sin(10 * t) ** 2,
        (0, 0.5),
        np.outer(np.sin(np.pi * inner), np.sin(np.pi * inner)).ravel(),
        "BDF",
        np.linspace(0, 0.5, FRAMES + 1),
        jac=lambda t, u: (laplacian @ sparse.diags(1 + u * u)).tocsc(),
        rtol=tolerance,
        atol=tolerance / 10,
    ).y.T
    return frames, lambda places: spline(x, spline(x, np.pad(frames[-1].reshape(n - 1, -1), 1), places), places, 1)


# The solver, its interval, and the size and effort of the true solution. Those of second order are extrapolated.
PROBLEMS = {
    "epidemic": (epidemic, 0, 1, 1024, 5, True),
    "pulses": (pulses, -50, 50, 640, 3.5, False),
    "kdv": (kdv, -np.pi, np.pi, 512, 6, False),
    "nls": (nls, -np.pi, np.pi, 1024, 8, False),
    "burgers": (burgers, 0, 1, 4096, 5, True),
    "wall": (wall, 0, 0.3, 1024, 5, True),
    "laminate": (laminate, 0, 256, 48, 0, True),
    "spots": (spots, -50, 50, 128, 4, False),
    "plate": (plate, 0, 1, 128, 3, True),
}
PLACES = 61


def seconds(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def tune(name, wanted):
    """Prints the fastest size and effort that reach the error, that error, and the seconds."""
    solve, low, high, finest, most_effort, second_order = PROBLEMS[name]
    places = low + (high - low) * (np.arange(PLACES) + 0.5) / PLACES
    truth = solve(finest, most_effort)[1](places).ravel()
    if second_order:
        truth += (truth - solve(finest // 2, most_effort)[1](places).ravel()) / 3
    np.savetxt("truth.txt", truth)

    def error(n, effort):
        return np.linalg.norm(solve(n, effort)[1](places).ravel() - truth) / np.linalg.norm(truth)

    found = []
    sizes = [n for n in sorted(m << k for m in (4, 5, 6) for k in range(11)) + [2] if n % 2 == 0 and n <= finest]
    for n in sorted(sizes):
        if len(found) < 2 and (n >= 8 or name == "laminate") and error(n, max(0, most_effort - 1.5)) < wanted:
            effort = next(e for e in np.arange(0, most_effort + 1, 0.5) if error(n, e) < wanted)
            found.append((np.median([seconds(lambda: solve(n, effort)) for _ in range(3)]), n, effort))
    warm, n, effort = min(found)
    print(n, effort, error(n, effort), warm)


if __name__ == "__main__":
    if len(sys.argv) == 3:
        import warnings

        warnings.simplefilter("ignore")  # Grids that are too coarse may overflow.
        tune(sys.argv[1], float(sys.argv[2]))
    else:
        solved = PROBLEMS[sys.argv[1]][0](int(sys.argv[2]), float(sys.argv[3]))[0]
        np.savetxt("frames.csv", np.reshape(solved, (FRAMES + 1, -1)).T, delimiter=",")
