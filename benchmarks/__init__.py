"""Speed and memory, beside their baselines. Run with `python -m benchmarks [NAME…]`."""
