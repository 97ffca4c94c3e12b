"""The jobs of the test folder, each named by its output under results/."""

TOWER = "config/studies/tower.yaml"
SHED = "config/studies/shed.yaml"


def tower_runs(levels=("0.0", "0.1"), motions=("wave", "shake"), batch=0):
    return {f"tower/runs/level-{level}/{motion}/{batch}.nc" for level in levels for motion in motions}


END = {"claims.csv", "report"}
AFTER_FIGURES = {"tower/summary.json"} | END
AFTER_TOWER = {"tower/tower.nc", "tower/figures", "tower/tables", "tower/tower.xlsx"} | AFTER_FIGURES
AFTER_SHED = {"shed/shed.nc", "shed/shed.xlsx", "shed/summary.json"} | END
MODELS = {"tower/models/level-0.0.yaml", "tower/models/level-0.1.yaml"}
SHED_RUNS = {"shed/runs/first.nc", "shed/runs/second.nc"}
RATIO = {"shed/runs/both.nc"}
MOTIONS = {"motions/wave.nc", "motions/shake.nc"}
EVERYTHING = MOTIONS | MODELS | tower_runs() | SHED_RUNS | RATIO | AFTER_TOWER | AFTER_SHED
