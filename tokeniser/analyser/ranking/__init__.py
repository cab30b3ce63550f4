"""Order the analyses of a word, likeliest first."""
