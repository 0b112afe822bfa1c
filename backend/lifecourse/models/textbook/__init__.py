"""Small models with known answers. They check the engine, and show how to write a model."""
