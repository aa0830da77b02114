"""PDFs, charts and drawings."""
