"""What builds shipped data. Nothing here is installed."""
