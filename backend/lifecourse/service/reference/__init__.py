"""The words and examples of the OpenAPI document."""
