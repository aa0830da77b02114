"""A variant's schemes, moment diagrams and finite-element pictures, as SVG."""
