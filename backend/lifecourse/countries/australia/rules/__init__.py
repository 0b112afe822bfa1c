"""Income tax and the Age Pension, as Iskhakov and Keane (2021) estimate them."""
