"""The formats that the commands read and write."""
