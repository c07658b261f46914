"""The seeded calls that scripts/compare makes of two builds."""
