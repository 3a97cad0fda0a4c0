"""What the benchmarks share: puzzle sets, timed runs, checks, tables and charts."""
