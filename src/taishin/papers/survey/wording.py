"""The names that the survey's figures and tables share. A code or a name that is not known here stays as it is."""

from taishin.assessment.survey.grouping import ALL_ERAS
from taishin.language import tr


def era_name(era: str) -> str:
    return tr("All eras") if era == ALL_ERAS else tr("Era {number}", number=era)


def short_era_name(era: str) -> str:
    """For an axis or a column whose heading says that these are eras."""
    return tr("All") if era == ALL_ERAS else era


def group_name(group: str) -> str:
    return tr("All buildings") if group == "all" else tr("Site-welded buildings")


def core_name(core: str) -> str:
    names = {"centre": tr("Centre core"), "side": tr("Side core"), "ends": tr("End cores"), "other": tr("Other core")}
    return names.get(core, core)


def statistic_name(quantity: str) -> str:
    """With its unit."""
    return {"strength_period": tr("$C_b T_1$ (s)"), "period_height": tr("$α = T_1 / H$ (s/m)")}[quantity]
