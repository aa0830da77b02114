"""Groups, students and what was issued to them."""
