"""What the machines' welding procedures have in common."""

MAG = "MAG (135)"
MAG_OR_STICK = f"{MAG}; manual metal arc (111), with a basic electrode, where a torch cannot reach"
WIRE = "ISO 14341-A G 46 4 M21 4Si1"
RELIEF_HEAT = "560 to 590 °C"


def preheat_for(thickest: float) -> str:
    """For structural steel, by the thickest piece in a joint. It is shop practice, and from no standard."""
    return "150 °C" if thickest > 50 else "100 °C" if thickest > 25 else "None above 15 °C"
