"""What a student reaches through a group link or a personal link."""
