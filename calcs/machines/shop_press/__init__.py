"""The H-frame workshop press: a bought ram in a crown, over a bed that rests on pins in four uprights."""
