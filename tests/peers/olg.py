"""The recursive simulation in Dynare, on Octave. Start-up, preprocessing and the first pass are not timed."""
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

PEER = "dynare"
HERE = Path(__file__).parent


def by_age(name: str, values: list[float]) -> dict[str, float]:
    return {f"{name}{age}": value for age, value in enumerate(values, 1)}


def assignments(prefix: str, values: dict[str, float]) -> str:
    return "".join(f"{prefix}{name} = {value!r};\n" for name, value in values.items())


def solve(problem: dict) -> tuple[float, float]:
    subprocess.run([HERE / "../../environment/apt-install", "dynare", "octave"], check=True)
    p, start = problem["parameters"], problem["start"]
    parameters = assignments("", {
        "alpha": p["capitalWeight"], "sigma": p["substitution"], "delta": p["depreciation"], "theta": p["curvature"], "mu": p["markup"], "phi": p["spread"],
        **by_age("rho", p["labourSupply"]), **by_age("beta", p["discountFactors"]),
        **by_age("xi", p["profitShares"]), **by_age("b", p["bequestShares"]), **by_age("t", p["taxShares"])})
    # Variables that never appear with a lag need no initial value.
    script = assignments("start.", {
        **dict.fromkeys(["l", "y", "rk", "w", "tax", "beq", *by_age("c", start["assets"])], 0),
        "r": start["safeReturn"] - 1, "k": start["capital"], "g": start["debt"], **by_age("n", start["population"]), **by_age("a", start["assets"])})
    for period, d in enumerate(problem["drivers"], 1):
        script += assignments(f"drivers({period}).", {
            "e": (1 + d["productivityGrowth"]) ** 5 - 1, "n": (1 + d["populationGrowth"]) ** 5 - 1,
            "gy": d["debtRatio"] / 5, "p": d["capitalPrice"], **by_age("s", d["survival"])})

    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for file in ("olg.mod", "olg_recursion.m"):
            shutil.copy(HERE / file, folder)
        (folder / "parameters.inc").write_text(parameters)
        (folder / "problem.m").write_text(script)
        run = subprocess.run(["octave-cli", "olg_recursion.m"], cwd=folder, capture_output=True, text=True)
        if not (folder / "answer.txt").exists():
            sys.exit(f"Dynare failed:\n{run.stdout[-1500:]}{run.stderr[-1500:]}")
        seconds, *rates = np.loadtxt(folder / "answer.txt", delimiter=",")
    # Compared as yearly rates in per cent, the largest of the units in use.
    return 1000 * seconds, 100 * np.abs((1 + np.array(rates)) ** 0.2 - 1 - problem["answer"]).max()
