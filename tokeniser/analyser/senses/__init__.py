"""The English meanings of verbs."""
