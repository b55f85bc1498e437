"""Reading quantities, tables and text as people type and save them. Nothing here knows a machine."""
