"""Turns parts and assemblies into drawings, diagrams and cutting profiles. It knows forms, never a machine."""
