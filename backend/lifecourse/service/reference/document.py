"""Completing the document that FastAPI makes."""

import json
import re
from http import HTTPStatus
from pathlib import Path
from typing import Any

from lifecourse.parameters.registry import load_yaml
from lifecourse.service.problems import MEDIA_TYPE

EXAMPLES = Path(__file__).with_name("examples.yaml")
ANSWERS = Path(__file__).with_name("answers.json")  # `python -m scripts.record_answers` writes it.

_SENTENCE_END = re.compile(r"\.(?:\s+|$)")


def complete(document: dict[str, Any]) -> dict[str, Any]:
    examples, answers = load_yaml(EXAMPLES), json.loads(ANSWERS.read_text(encoding="utf-8"))
    document["info"]["description"] = examples["introduction"]
    document["tags"] = [{"name": name, "description": words} for name, words in examples["tags"].items()]
    for path in document["paths"].values():
        for operation in path.values():
            _summarise(operation)
            _add_request(operation, examples)
            _add_answers(operation, answers)
    return document


def answer_name(status: str, response: dict[str, Any]) -> str | None:
    """Routes that give the same status and the same model share an example."""
    content = response.get("content", {})
    schema = (content.get("application/json") or content.get(MEDIA_TYPE) or {}).get("schema", {})
    model = schema.get("items", schema).get("$ref", "").rpartition("/")[2]
    return f"{status} {model}{' list' * ('items' in schema)}" if model else None


def _summarise(operation: dict[str, Any]) -> None:
    """FastAPI's summary is only the function's name."""
    if text := operation.pop("description", ""):
        first, *rest = _SENTENCE_END.split(text, maxsplit=1)
        operation["summary"] = " ".join(first.split())
        if any(rest):
            operation["description"] = rest[0]


def _add_request(operation: dict[str, Any], examples: dict[str, Any]) -> None:
    own = examples["routes"].get(operation["operationId"], {})
    for parameter in operation.get("parameters", []):
        shared = examples["parameters"].get(parameter["name"], {})
        for key, value in (shared | own.get("parameters", {}).get(parameter["name"], {})).items():
            parameter.setdefault(key, value)
    for media_type, content in operation.get("requestBody", {}).get("content", {}).items():
        if bodies := own.get({"application/json": "bodies", "text/csv": "files"}.get(media_type)):
            content["examples"] = {name: {"value": body} for name, body in bodies.items()}


def _add_answers(operation: dict[str, Any], answers: dict[str, Any]) -> None:
    # FastAPI files a problem under the media type of the route's own answer, and it has its own.
    problem = operation["responses"]["default"]
    problem["content"] = {MEDIA_TYPE: {"schema": {"$ref": "#/components/schemas/ProblemDocument"}}}
    for status, response in operation["responses"].items():
        if response["description"] == "Successful Response":
            response["description"] = HTTPStatus(int(status)).phrase
        if (name := answer_name(status, response)) in answers:
            content = response["content"].get("application/json") or response["content"][MEDIA_TYPE]
            content["examples"] = {"Shortened": {"value": answers[name]}}
