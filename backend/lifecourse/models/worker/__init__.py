"""One man who chooses his hours and builds human capital (Iskhakov and Keane, 2021)."""
