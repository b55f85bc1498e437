"""Programs for developers: the pack inspector, the benchmark, the soak, the survey and the install trial."""
