"""Makes DATA, the folder of public text that the benchmarks read."""
