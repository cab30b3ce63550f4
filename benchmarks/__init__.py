"""Accuracy and speed runs. Start each as `python -m benchmarks.NAME`."""
