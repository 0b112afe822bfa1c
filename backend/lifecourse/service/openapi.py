"""Prints the OpenAPI document, from which the web app's types are generated."""

import json

from lifecourse.service.app import create_api

if __name__ == "__main__":
    print(json.dumps(create_api().openapi(), indent=2))
