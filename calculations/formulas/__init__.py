"""One definition of each formula: its value, its typeset line and its known variations."""
