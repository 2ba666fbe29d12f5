"""What a bonded joint is: its adherends, its bond line and its service temperature."""
