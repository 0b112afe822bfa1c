"""What the service refuses for its size or its pace."""
