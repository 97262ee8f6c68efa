"""The views of the best one-shot schedule, which is not from the paper."""
