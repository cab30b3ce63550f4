"""Reading and writing users' files, as passages of text among things to leave alone."""
