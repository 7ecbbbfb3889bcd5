"""Response spectrum and duration of an accelerogram."""

import numpy as np
from numpy.typing import ArrayLike

from checker.seismic.trigonometry import Array
from checker.support.errors import refusal

_ARIAS_SHARES = (0.05, 0.95)
# An oscillator this much quicker than the time step moves with the ground.
_RIGID_PERIOD_IN_STEPS = 1e-9


def response_spectrum(
    acceleration: ArrayLike, dt: float, periods: ArrayLike, damping_pct: float = 5, kind: str = "pseudo"
) -> Array:
    """Peak pseudo-acceleration, or with `kind="absolute"` peak absolute acceleration, at each period.

    The oscillators start at rest and their motion is exact for an acceleration that is linear between
    samples. Peaks are taken at the samples, as strong-motion databases take them. The result is in the
    unit of `acceleration` and has the shape of `periods` (one element for a single period); a period of
    0 gives the peak ground acceleration.
    """
    ground, step = checked_record(acceleration, dt)
    wanted = np.atleast_1d(_numbers(periods, "periods"))
    if (wanted < 0).any():
        raise refusal("must not be negative.", "non sono ammessi valori negativi.", field="periods")
    damping = _numbers(damping_pct, "damping_pct")
    if damping.ndim or not 0 <= damping < 100:
        raise refusal(
            "must be one percentage, from 0 to less than 100 (5 means 5%).",
            "deve essere una sola percentuale, da 0 a meno di 100 (5 significa 5%).",
            field="damping_pct",
        )
    if kind not in ("pseudo", "absolute"):
        raise refusal('must be "pseudo" or "absolute".', 'deve essere "pseudo" o "absolute".', field="kind")

    from scipy.signal import lfilter

    spectrum = np.full(wanted.shape, np.abs(ground).max())
    flexible = wanted > _RIGID_PERIOD_IN_STEPS * step
    filters = _filters(2 * np.pi * step / wanted[flexible], float(damping) / 100, kind)
    spectrum[flexible] = [
        np.abs(lfilter(numerator, denominator, ground, zi=at_rest * ground[0])[0]).max()
        for numerator, denominator, at_rest in zip(*filters, strict=True)
    ]
    return spectrum


def significant_duration(acceleration: ArrayLike, dt: float) -> float:
    """Seconds between 5% and 95% of the Arias intensity."""
    ground, step = checked_record(acceleration, dt)
    if not ground.any():
        return 0.0
    squares = (ground / np.abs(ground).max()) ** 2
    intensity = np.concatenate([[0], np.cumsum(squares[:-1] + squares[1:])])
    start, end = np.interp(np.multiply(_ARIAS_SHARES, intensity[-1]), intensity, np.arange(len(ground)))
    return float((end - start) * step)


def _filters(omega: Array, damping: float, kind: str) -> tuple[Array, Array, Array]:
    """Numerator, denominator and initial state of a second-order filter for each frequency (radians a step).

    With the oscillator's pole p, q' = p·q + a integrates exactly over a step to
    q[k+1] = decay·q[k] + from_start·a[k] + from_end·a[k+1], and the response is Im(gain·q).
    Multiplying through by the conjugate pole's factor makes the recurrence real.
    """
    pole = omega * complex(-damping, np.sqrt(1 - damping**2))
    decay, growth = np.exp(pole), np.expm1(pole)
    gain = (omega**2 if kind == "pseudo" else pole**2) / pole.imag
    from_end = gain * (growth / pole - 1) / pole
    from_start = gain * growth / pole - from_end
    conjugate = decay.conj()
    numerator = np.column_stack([from_end, from_start - conjugate * from_end, -conjugate * from_start]).imag
    denominator = np.column_stack([np.ones_like(omega), -2 * decay.real, np.abs(decay) ** 2])
    # Cancels the ramp from zero to the first sample that a filter would otherwise assume.
    at_rest = np.column_stack([-from_end, conjugate * from_end]).imag
    return numerator, denominator, at_rest


def checked_record(acceleration: ArrayLike, dt: float, field: str = "acceleration") -> tuple[Array, float]:
    ground, step = _numbers(acceleration, field), _numbers(dt, "dt")
    if ground.ndim != 1 or len(ground) < 2:
        raise refusal(
            "must be a single series of at least two samples.",
            "deve essere un'unica serie di almeno due campioni.",
            field=field,
        )
    if step.ndim or step <= 0:
        raise refusal(
            "must be one time step in seconds, greater than 0.",
            "deve essere un solo passo temporale in secondi, maggiore di 0.",
            field="dt",
        )
    return ground, float(step)


def _numbers(value: ArrayLike, field: str) -> Array:
    try:
        given = np.asarray(value)
        numbers = given.astype(np.float64, copy=False) if given.dtype.kind in "iufO" else None
    except (TypeError, ValueError, OverflowError):
        numbers = None
    if numbers is None or not np.isfinite(numbers).all():
        raise refusal(
            "must hold finite numbers only, with no text, gaps or NaN.",
            "sono ammessi solo numeri finiti, senza testo, valori mancanti o NaN.",
            field=field,
        )
    return numbers
