"""Bilingual parsing with factored estimation (Smith and Smith 2004): three models, trained apart, and one search."""
