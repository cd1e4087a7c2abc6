"""What commands print, for terminals, pipes and pages."""
